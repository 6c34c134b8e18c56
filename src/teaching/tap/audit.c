#include "teaching/tap/audit.h"

static const struct {
    GLenum mode, depth, matrix;
} STACKS[AUDITED_STACKS] = {
    {GL_MODELVIEW, GL_MODELVIEW_STACK_DEPTH, GL_MODELVIEW_MATRIX},
    {GL_PROJECTION, GL_PROJECTION_STACK_DEPTH, GL_PROJECTION_MATRIX},
};

/* What undoing a transform by its opposite may leave, as a share of the matrix. */
static const float ROUNDING = 2e-4F;

void audit_begin_display(Context *context)
{
    Audit *audit = &context->audit;
    audit->is_in_display = !context->is_in_primitive;
    audit->push_count = 0;
    if (!audit->is_in_display) {
        return;
    }
    faults_take_error(context);
    for (size_t i = 0; i < AUDITED_STACKS; i++) {
        StackAudit *stack = &audit->stacks[i];
        stack->depth = real_integer(STACKS[i].depth);
        stack->matrix = real_matrix(STACKS[i].matrix);
        stack->was_aimed = false;
        stack->first_change = 0;
    }
    real_drop_errors();
}

/* The stack that a call has changed, if that will outlast the display function; else NULL. A timer
 * may load a matrix for the next display, and that counts too. */
static StackAudit *lasting_stack(const Call *call)
{
    Audit *audit = &call->context->audit;
    const GLenum mode =
        audit->is_in_display || audit->displays > 0 ? real_choice(GL_MATRIX_MODE) : GL_NONE;
    for (size_t i = 0; i < AUDITED_STACKS; i++) {
        if (mode == STACKS[i].mode && real_integer(STACKS[i].depth) <= audit->stacks[i].depth) {
            return &audit->stacks[i];
        }
    }
    return NULL;
}

static void note_push(Audit *audit, const Call *call)
{
    if (audit->push_count < REMEMBERED_PUSHES) {
        audit->pushes[audit->push_count] = call_site(call);
    }
    audit->push_count++;
}

static void note_change(StackAudit *stack, const Call *call, Changes changes)
{
    /* To pop below where it began brings back an earlier matrix, as loading would. */
    if (changes & (LOADS_MATRIX | POPS_MATRIX)) {
        stack->was_loaded = true;
    } else {
        stack->was_aimed |= (changes & AIMS_CAMERA) != 0;
        stack->first_change = stack->first_change ? stack->first_change : call_site(call);
    }
}

void audit_call(const Call *call, Changes changes)
{
    Audit *audit = &call->context->audit;
    if (changes & PUSHES_MATRIX) {
        note_push(audit, call);
    } else if ((changes & POPS_MATRIX) && audit->push_count > 0) {
        audit->push_count--;
    } else if (changes & (LOADS_MATRIX | POPS_MATRIX | MULTIPLIES_MATRIX | AIMS_CAMERA)) {
        StackAudit *stack = lasting_stack(call);
        if (stack) {
            note_change(stack, call, changes);
        }
    }
}

static float largest_difference(mat4s a, mat4s b)
{
    float largest = 0;
    for (size_t i = 0; i < 4; i++) {
        largest = fmaxf(largest, glms_vec4_max(glms_vec4_abs(glms_vec4_sub(a.col[i], b.col[i]))));
    }
    return largest;
}

/* The angle, if the step only turns about some line; else a negative number. */
static float turn_of(mat4s step)
{
    const vec3s axis = vec3_of(step.m12 - step.m21, step.m20 - step.m02, step.m01 - step.m10);
    const vec3s shift = glms_vec3(step.col[3]);
    const float sine = glms_vec3_norm(axis) / 2;
    const bool is_rigid = largest_difference(glms_mat4_mul(step, transform_invert_rigid(step)),
                                             glms_mat4_identity()) < 10 * ROUNDING;
    const bool stays = sine > ROUNDING ? fabsf(glms_vec3_dot(glms_vec3_normalize(axis), shift)) <=
                                             10 * ROUNDING * (1 + glms_vec3_norm(shift))
                                       : glms_vec3_norm(shift) < ROUNDING;
    return is_rigid && stays ? atan2f(sine, (step.m00 + step.m11 + step.m22 - 1) / 2) : -1;
}

/* Many a program spins by leaving a small turn on the stack each time. One whose turn grows evenly
 * has an angle of its own as well, and has forgotten to start afresh. A slow sway begins the same
 * way, so a small rise counts only once the turn is large. */
static bool grows(StackAudit *stack, mat4s now)
{
    static const float CLEAR_RISE = 0.15F * GLM_PIf / 180;
    static const float LARGE_TURN = 20 * GLM_PIf / 180;
    const float size = largest_difference(stack->matrix, glms_mat4_zero());
    if (stack->was_loaded || !stack->first_change ||
        !(largest_difference(stack->matrix, now) > ROUNDING * size)) {
        return false;
    }
    const float turn = turn_of(glms_mat4_mul(glms_mat4_inv(stack->matrix), now));
    const float rise = turn - stack->turns[1];
    const float last_rise = stack->turns[1] - stack->turns[0];
    const bool speeds_up = rise > (turn > LARGE_TURN ? ROUNDING : CLEAR_RISE) &&
                           fabsf(rise - last_rise) < 0.01F * rise;
    stack->turns[0] = stack->turns[1];
    stack->turns[1] = turn;
    return stack->was_aimed || turn < 0 || (speeds_up && stack->turns[0] > 0);
}

/* The first display may set things up, and is forgiven if the second does not do the same. */
static void judge(const Audit *audit, bool has_happened, unsigned *in_a_row, Fault fault)
{
    *in_a_row = has_happened ? *in_a_row + 1 : 0;
    if (*in_a_row >= (audit->displays == 1 ? 1 : 2)) {
        faults_note(&fault);
    } else if (audit->displays == 2) {
        faults_withdraw(fault.kind, fault.code);
    }
}

void audit_end_display(Context *context)
{
    Audit *audit = &context->audit;
    const bool is_sound = audit->is_in_display && !context->is_in_primitive;
    audit->is_in_display = false;
    audit->displays++;
    if (context->is_in_primitive) {
        faults_note(&(Fault){FAULT_UNENDED, .site = context->batch.site});
    }
    if (context_is_compiling(context) && !context->compiling.executes) {
        faults_note(&(Fault){FAULT_UNENDED_LIST, .site = context->compiling.site});
    }
    if (!is_sound || context_is_compiling(context)) {
        return;
    }
    faults_take_error(context);
    const size_t pushes = size_min(audit->push_count, REMEMBERED_PUSHES);
    const Site push = pushes > 0 ? audit->pushes[pushes - 1] : context->journal.record.last_site;
    for (size_t i = 0; i < AUDITED_STACKS; i++) {
        StackAudit *stack = &audit->stacks[i];
        const GLint depth = real_integer(STACKS[i].depth);
        judge(audit, depth > stack->depth, &stack->leaks,
              (Fault){FAULT_UNPOPPED, .site = push, .code = STACKS[i].mode});
        judge(audit, depth == stack->depth && grows(stack, real_matrix(STACKS[i].matrix)),
              &stack->growths,
              (Fault){FAULT_GROWING, .site = stack->first_change, .code = STACKS[i].mode});
        stack->was_loaded = false;
    }
    real_drop_errors();
}
