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
        stack->was_loaded = stack->was_aimed = false;
        stack->first_change = 0;
    }
    real_drop_errors();
}

/* The stack that a call has changed, if that will outlast the display function; else NULL. */
static StackAudit *lasting_stack(const Call *call)
{
    Audit *audit = &call->context->audit;
    const GLenum mode = audit->is_in_display ? real_choice(GL_MATRIX_MODE) : GL_NONE;
    for (size_t i = 0; i < AUDITED_STACKS; i++) {
        if (mode == STACKS[i].mode && real_integer(STACKS[i].depth) <= audit->stacks[i].depth) {
            return &audit->stacks[i];
        }
    }
    return NULL;
}

void audit_push(const Call *call)
{
    Audit *audit = &call->context->audit;
    if (audit->push_count < REMEMBERED_PUSHES) {
        audit->pushes[audit->push_count] = host_site(call->caller);
    }
    audit->push_count++;
}

/* To pop below where it began brings back an earlier matrix, as loading would. */
void audit_pop(const Call *call)
{
    Audit *audit = &call->context->audit;
    if (audit->push_count > 0) {
        audit->push_count--;
    } else {
        audit_load(call);
    }
}

void audit_load(const Call *call)
{
    StackAudit *stack = lasting_stack(call);
    if (stack) {
        stack->was_loaded = true;
    }
}

void audit_multiply(const Call *call, bool aims_camera)
{
    StackAudit *stack = lasting_stack(call);
    if (stack) {
        stack->was_aimed |= aims_camera;
        stack->first_change = stack->first_change ? stack->first_change : host_site(call->caller);
    }
}

void audit_list(const Call *call, Changes changes)
{
    Audit *audit = &call->context->audit;
    for (StackAudit *stack = audit->stacks; stack < audit->stacks + AUDITED_STACKS; stack++) {
        stack->was_loaded |= (changes & LOADS_MATRIX) != 0;
        if ((changes & CHANGES_MATRICES) && !stack->first_change) {
            stack->first_change = host_site(call->caller);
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
 * has an angle of its own as well, and has forgotten to start afresh. */
static bool grows(StackAudit *stack, mat4s now)
{
    const float size = largest_difference(stack->matrix, glms_mat4_zero());
    if (stack->was_loaded || !stack->first_change ||
        !(largest_difference(stack->matrix, now) > ROUNDING * size)) {
        return false;
    }
    const float turn = turn_of(glms_mat4_mul(glms_mat4_inv(stack->matrix), now));
    const float rise = turn - stack->turns[1];
    const float last_rise = stack->turns[1] - stack->turns[0];
    const bool speeds_up = rise > ROUNDING && fabsf(rise - last_rise) < 0.01F * rise;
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
    }
    real_drop_errors();
}
