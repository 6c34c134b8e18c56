#include "formats/opening/format.h"

#include "base/core/binary.h"
#include "base/core/number.h"
#include "formats/gltf/gltf.h"
#include "formats/off/off.h"
#include "formats/ply/ply.h"
#include "formats/stl/stl.h"
#include "formats/xyz/xyz.h"

static const Format FORMATS[] = {
    {".glb", "glTF", FORMAT_GLB, READ_WHOLE, gltf_read},
    {".gltf", "glTF", FORMAT_OTHER, READ_WHOLE, gltf_read},
    {".vrm", "VRM", FORMAT_OTHER, READ_WHOLE, gltf_read},
    {".3mf", "3MF", FORMAT_3MF, READ_AS_ZIP, NULL},
    {".obj", "OBJ", FORMAT_OBJ, READ_AS_OBJ, NULL},
    {".fbx", "FBX", FORMAT_FBX, READ_BY_ASSIMP, NULL},
    {".dae", "COLLADA", FORMAT_OTHER, READ_BY_ASSIMP, NULL},
    {".ply", "PLY", FORMAT_PLY, READ_WHOLE, ply_read},
    {".stl", "STL", FORMAT_STL, READ_WHOLE, stl_read},
    {".3ds", "3DS", FORMAT_OTHER, READ_BY_ASSIMP, NULL},
    {".off", "OFF", FORMAT_OTHER, READ_WHOLE, off_read},
    {".ac", "AC3D", FORMAT_OTHER, READ_BY_ASSIMP, NULL},
    {".amf", "AMF", FORMAT_OTHER, READ_BY_ASSIMP, NULL},
    {".ase", "ASE", FORMAT_OTHER, READ_BY_ASSIMP, NULL},
    {".b3d", "Blitz3D", FORMAT_OTHER, READ_BY_ASSIMP, NULL},
    {".cob", "trueSpace", FORMAT_OTHER, READ_BY_ASSIMP, NULL},
    {".dxf", "DXF", FORMAT_OTHER, READ_BY_ASSIMP, NULL},
    {".ifc", "IFC", FORMAT_IFC, READ_BY_ASSIMP, NULL},
    {".iqm", "IQM", FORMAT_OTHER, READ_BY_ASSIMP, NULL},
    {".lwo", "LightWave", FORMAT_OTHER, READ_BY_ASSIMP, NULL},
    {".lxo", "Modo", FORMAT_OTHER, READ_BY_ASSIMP, NULL},
    {".md2", "MD2", FORMAT_OTHER, READ_BY_ASSIMP, NULL},
    {".md3", "MD3", FORMAT_OTHER, READ_BY_ASSIMP, NULL},
    {".md5mesh", "MD5", FORMAT_OTHER, READ_BY_ASSIMP, NULL},
    {".ms3d", "MilkShape", FORMAT_OTHER, READ_BY_ASSIMP, NULL},
    {".ogex", "OpenGEX", FORMAT_OTHER, READ_BY_ASSIMP, NULL},
    {".smd", "SMD", FORMAT_OTHER, READ_BY_ASSIMP, NULL},
    {".x", "DirectX X", FORMAT_OTHER, READ_BY_ASSIMP, NULL},
    {".x3d", "X3D", FORMAT_OTHER, READ_BY_ASSIMP, NULL},
    {".pts", "PTS", FORMAT_OTHER, READ_WHOLE, xyz_read},
    {".xyz", "XYZ", FORMAT_OTHER, READ_WHOLE, xyz_read},
    {".zip", "zip", FORMAT_ZIP, READ_AS_ZIP, NULL},
};

/* How files begin that people mistake for models, or that are models of other kinds. */
static const char *const OTHER_FILES[][2] = {
    {"\37\213\10", "compressed with gzip; unpack it first"},
    {"Rar!\32", "a RAR archive; unpack it first"},
    {"7z\274\257", "a 7-Zip archive; unpack it first"},
    {"<!DOCTYPE html", "a web page; download the raw file instead"},
    {"<html", "a web page; download the raw file instead"},
    {"BLENDER-", "a Blender project; export it as glTF"},
    {"ISO-10303-21;", "STEP, which has curved surfaces; export it as 3MF, STL or glTF"},
    {"PXR-USDC", "USD; export it as glTF"},
    {"#VRML", "VRML, which Vitrine does not read; MeshLab can save it as PLY or OBJ"},
    {"#X3D", "X3D in VRML's syntax; save it as XML, with the extension .x3d"},
    {"#usda", "USD; export it as glTF"},
    {"\211PNG", "a PNG image, not a model"},
    {"\377\330\377", "a JPEG image, not a model"},
};

const Format *format_at(size_t index)
{
    return index < COUNT_OF(FORMATS) ? &FORMATS[index] : NULL;
}

const Format *format_by_name(const char *path)
{
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
        if (span_is(span_of(path_extension(path)), FORMATS[i].extension)) {
            return &FORMATS[i];
        }
    }
    return NULL;
}

FormatId format_id_by_name(const char *path)
{
    const Format *format = format_by_name(path);
    return format ? format->id : FORMAT_OTHER;
}

static const Format *format_with_id(FormatId id)
{
    const Format *format = FORMATS;
    while (format->id != id) {
        format++;
    }
    return format;
}

/* FORMAT_OTHER if the content does not tell. */
static FormatId id_by_content(const InputFile *file, FormatId named)
{
    const Span text = span_trim((Span){file->head.data, file->head.data + file->head.size});
    const bool may_be_comment = named == FORMAT_OBJ && *text.start == '#';
    return stl_recognize(file) && !may_be_comment  ? FORMAT_STL
           : ply_recognize(file->head)             ? FORMAT_PLY
           : gltf_recognize(file->head)            ? FORMAT_GLB
           : archive_recognize(file->head)         ? FORMAT_ZIP
           : span_starts_with(text, "Kaydara FBX") ? FORMAT_FBX
                                                   : FORMAT_OTHER;
}

/* Such as 7400 for 7.4; or 0 if its head does not tell. */
static int64_t fbx_version(Bytes head)
{
    enum { BINARY_PLACE = 23 };
    static const char KEY[] = "FBXVersion:";
    if (strcmp(head.data, "Kaydara FBX Binary  ") == 0 && head.size >= BINARY_PLACE + 4) {
        return binary_little_32(head.data + BINARY_PLACE);
    }
    const char *key = strstr(head.data, KEY);
    const char *digits = key ? key + strlen(KEY) + strspn(key + strlen(KEY), " \t") : "";
    int64_t version = 0;
    number_parse_integer((Span){digits, digits + strspn(digits, "0123456789")}, &version);
    return version;
}

static bool check_fbx_version(Bytes head, const char *path, Report *report)
{
    enum { OLDEST_READ = 7100 };
    const int64_t version = fbx_version(head);
    return version == 0 || version >= OLDEST_READ ||
           report_error(
               report, (Place){path, 0},
               "this is FBX %d.%d, and Vitrine reads 7.1 and later; export it again as FBX 2011 or "
               "newer, or bring it up to date with Autodesk's FBX Converter",
               (int)version / 1000, (int)version % 1000 / 100);
}

const Format *format_choose(const InputFile *file, const char *path, Report *report)
{
    const Span whole = {file->head.data, file->head.data + file->head.size};
    const Format *named = format_by_name(path);
    const FormatId named_id = named ? named->id : FORMAT_OTHER;
    const FormatId recognized = id_by_content(file, named_id);
    if ((recognized == FORMAT_FBX || named_id == FORMAT_FBX) &&
        !check_fbx_version(file->head, path, report)) {
        return NULL;
    }
    if (recognized != FORMAT_OTHER) {
        return format_with_id(recognized);
    }
    /* IFC is written in STEP's syntax. */
    for (size_t i = 0; i < COUNT_OF(OTHER_FILES) && named_id != FORMAT_IFC; i++) {
        if (span_starts_with(span_trim(whole), OTHER_FILES[i][0]) ||
            span_starts_with(whole, OTHER_FILES[i][0])) {
            report_error(report, (Place){path, 0}, "this is %s", OTHER_FILES[i][1]);
            return NULL;
        }
    }
    if (file->size == 0) {
        report_error(report, (Place){path, 0}, "the file is empty");
        return NULL;
    }
    return named ? named : format_with_id(FORMAT_OBJ);
}
