/* A stand-in for the kernel side of a 2004-2008 graphics card, loaded with LD_PRELOAD.
 * Mesa's own driver for the card runs on top of it: version, extensions, limits and the
 * shader compiler are the real ones. Command buffers are dropped, so nothing is drawn.
 * "Video memory" is the sparse file that OLDGPU_FILE names. */
#include <dlfcn.h>
#include <errno.h>
#include <i915_drm.h>
#include <radeon_drm.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <vc4_drm.h>
#include <xf86drm.h>

enum { PAGE = 4096, VIDEO_MEMORY = 256 << 20 };

static const char *setting(const char *name)
{
    const char *value = getenv(name);
    return value ? value : "";
}

static int pci_id(void)
{
    return (int)strtol(setting("OLDGPU_PCI_ID"), NULL, 16);
}
static bool is_intel(void)
{
    return strcmp(setting("OLDGPU_KERNEL"), "i915") == 0;
}

static bool is_card(int fd)
{
    struct stat opened;
    struct stat card;
    return fstat(fd, &opened) == 0 && stat(setting("OLDGPU_FILE"), &card) == 0 &&
           opened.st_ino == card.st_ino && opened.st_dev == card.st_dev;
}

/* A buffer's handle is its first page in the file. */
static uint32_t allocate(uint64_t size)
{
    static uint32_t next_page = 1;
    return __sync_fetch_and_add(&next_page, (size + PAGE - 1) / PAGE);
}

static drmDevicePtr card(void)
{
    static char *nodes[DRM_NODE_MAX];
    static drmPciBusInfo bus = {.bus = 1};
    static drmPciDeviceInfo ids;
    static drmDevice device;
    nodes[DRM_NODE_PRIMARY] = nodes[DRM_NODE_RENDER] = getenv("OLDGPU_FILE");
    ids = (drmPciDeviceInfo){.vendor_id = is_intel() ? 0x8086 : 0x1002, .device_id = pci_id()};
    device = (drmDevice){.nodes = nodes,
                         .available_nodes = 1 << DRM_NODE_PRIMARY | 1 << DRM_NODE_RENDER,
                         .bustype = DRM_BUS_PCI,
                         .businfo.pci = &bus,
                         .deviceinfo.pci = &ids};
    return &device;
}

int drmGetDevices2(uint32_t flags, drmDevicePtr devices[], int max_devices)
{
    (void)flags;
    if (devices && max_devices > 0) {
        devices[0] = card();
    }
    return 1;
}
int drmGetDevice2(int fd, uint32_t flags, drmDevicePtr *device)
{
    (void)fd;
    (void)flags;
    *device = card();
    return 0;
}
void drmFreeDevice(drmDevicePtr *device)
{
    (void)device;
}
void drmFreeDevices(drmDevicePtr devices[], int count)
{
    (void)devices;
    (void)count;
}

static void answer_string(char *to, __kernel_size_t *length, const char *text)
{
    if (to) {
        strncpy(to, text, *length);
    }
    *length = strlen(text);
}

static int radeon_ioctl(unsigned command, void *arg)
{
    switch (command) {
    case DRM_RADEON_INFO: {
        struct drm_radeon_info *info = arg;
        /* NOLINTNEXTLINE(performance-no-int-to-ptr): the kernel's interface passes it so. */
        *(uint32_t *)(uintptr_t)info->value = info->request == RADEON_INFO_DEVICE_ID ? pci_id() : 1;
        break;
    }
    case DRM_RADEON_GEM_INFO:
        *(struct drm_radeon_gem_info *)arg =
            (struct drm_radeon_gem_info){VIDEO_MEMORY, VIDEO_MEMORY, VIDEO_MEMORY};
        break;
    case DRM_RADEON_GEM_CREATE: {
        struct drm_radeon_gem_create *create = arg;
        create->handle = allocate(create->size);
        break;
    }
    case DRM_RADEON_GEM_MMAP: {
        struct drm_radeon_gem_mmap *map = arg;
        map->addr_ptr = (uint64_t)map->handle * PAGE;
        break;
    }
    }
    return 0;
}

static int intel_ioctl(int fd, unsigned command, void *arg)
{
    switch (command) {
    case DRM_I915_GETPARAM: {
        drm_i915_getparam_t *param = arg;
        *param->value = param->param == I915_PARAM_CHIPSET_ID         ? pci_id()
                        : param->param == I915_PARAM_NUM_FENCES_AVAIL ? 16
                                                                      : 1;
        break;
    }
    case DRM_I915_GEM_GET_APERTURE:
        *(struct drm_i915_gem_get_aperture *)arg =
            (struct drm_i915_gem_get_aperture){VIDEO_MEMORY, VIDEO_MEMORY};
        break;
    case DRM_I915_GEM_CREATE: {
        struct drm_i915_gem_create *create = arg;
        create->handle = allocate(create->size);
        break;
    }
    case DRM_I915_GEM_MMAP: {
        struct drm_i915_gem_mmap *map = arg;
        map->addr_ptr = (uintptr_t)mmap(NULL, map->size, PROT_READ | PROT_WRITE, MAP_SHARED, fd,
                                        (off_t)((uint64_t)map->handle * PAGE + map->offset));
        break;
    }
    case DRM_I915_GEM_MMAP_GTT: {
        struct drm_i915_gem_mmap_gtt *map = arg;
        map->offset = (uint64_t)map->handle * PAGE;
        break;
    }
    case DRM_I915_GEM_MADVISE:
        ((struct drm_i915_gem_madvise *)arg)->retained = 1;
        break;
    case DRM_I915_GEM_BUSY:
        ((struct drm_i915_gem_busy *)arg)->busy = 0;
        break;
    case DRM_I915_GEM_CONTEXT_CREATE:
        ((struct drm_i915_gem_context_create *)arg)->ctx_id = 1;
        break;
    case DRM_I915_QUERY:
    case DRM_I915_GEM_CONTEXT_GETPARAM:
        errno = EINVAL;
        return -1;
    }
    return 0;
}

/* The Raspberry Pi 0 to 3. */
static int vc4_ioctl(unsigned command, void *arg)
{
    enum { VERSION_2 = 2 << 24 };
    struct drm_vc4_create_bo *buffer = arg;
    struct drm_vc4_create_shader_bo *shader = arg;
    struct drm_vc4_mmap_bo *map = arg;
    struct drm_vc4_get_param *query = arg;
    switch (command) {
    case DRM_VC4_CREATE_BO:
        buffer->handle = allocate(buffer->size);
        break;
    case DRM_VC4_CREATE_SHADER_BO:
        shader->handle = allocate(shader->size);
        break;
    case DRM_VC4_MMAP_BO:
        map->offset = (uint64_t)map->handle * PAGE;
        break;
    case DRM_VC4_GET_PARAM:
        query->value = query->param == DRM_VC4_PARAM_V3D_IDENT0
                           ? VERSION_2
                           : query->param != DRM_VC4_PARAM_SUPPORTS_MADVISE &&
                                 query->param != DRM_VC4_PARAM_SUPPORTS_PERFMON;
        break;
    default:
        break;
    }
    return 0;
}

/* The Raspberry Pi 4, for whose interface Debian has no header. */
static int v3d_ioctl(unsigned command, void *arg)
{
    enum { CREATE_BUFFER = 2, MAP_BUFFER, GET_PARAMETER };
    static const uint32_t ID_REGISTERS[] = {0x45,      0xe1124,    0x100,      0xe00,
                                            0x4443356, 0x81001422, 0x40078121, 1};
    struct {
        uint32_t size, flags, handle, address;
    } *buffer = arg;
    struct {
        uint32_t subject, flags;
        uint64_t answer;
    } *query = arg;
    if (command == CREATE_BUFFER) {
        buffer->handle = allocate(buffer->size);
        buffer->address = buffer->handle * PAGE;
    } else if (command == MAP_BUFFER) {
        query->answer = (uint64_t)query->subject * PAGE;
    } else if (command == GET_PARAMETER) {
        query->answer = query->subject < sizeof ID_REGISTERS / sizeof *ID_REGISTERS
                            ? ID_REGISTERS[query->subject]
                            : 0;
    }
    return 0;
}

int ioctl(int fd, unsigned long request, ...)
{
    va_list args;
    va_start(args, request);
    void *arg = va_arg(args, void *);
    va_end(args);
    if (_IOC_TYPE(request) != DRM_IOCTL_BASE || !is_card(fd)) {
        return ((int (*)(int, unsigned long, ...))dlsym(RTLD_NEXT, "ioctl"))(fd, request, arg);
    }

    unsigned number = _IOC_NR(request);
    if (number == _IOC_NR(DRM_IOCTL_VERSION)) {
        struct drm_version *version = arg;
        version->version_major = 2;
        version->version_minor = 50;
        answer_string(version->name, &version->name_len, setting("OLDGPU_KERNEL"));
        answer_string(version->date, &version->date_len, "20080528");
        answer_string(version->desc, &version->desc_len, "mock");
    } else if (number == _IOC_NR(DRM_IOCTL_SYNCOBJ_CREATE)) {
        ((struct drm_syncobj_create *)arg)->handle = 1;
    } else if (number >= DRM_COMMAND_BASE && number < DRM_COMMAND_END) {
        number -= DRM_COMMAND_BASE;
        if (*setting("OLDGPU_KERNEL") == 'v') {
            return (strcmp(setting("OLDGPU_KERNEL"), "vc4") == 0 ? vc4_ioctl : v3d_ioctl)(number,
                                                                                          arg);
        }
        return is_intel() ? intel_ioctl(fd, number, arg) : radeon_ioctl(number, arg);
    }
    return 0;
}
