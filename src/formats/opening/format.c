#include "formats/opening/format.h"

#include "base/core/binary.h"
#include "base/core/number.h"
#include "formats/gltf/gltf.h"
#include "formats/off/off.h"
#include "formats/ply/ply.h"
#include "formats/stl/stl.h"
#include "formats/xyz/xyz.h"

static const Format FORMATS[] = {
    {FORMAT_GLB, ".glb", "glTF", READ_WHOLE, gltf_read},
    {FORMAT_OTHER, ".gltf", "glTF", READ_WHOLE, gltf_read},
    {FORMAT_OTHER, ".vrm", "VRM", READ_WHOLE, gltf_read},
    {FORMAT_3MF, ".3mf", "3MF", READ_AS_ZIP, NULL},
    {FORMAT_OBJ, ".obj", "OBJ", READ_AS_OBJ, NULL},
    {FORMAT_FBX, ".fbx", "FBX", READ_BY_ASSIMP, NULL},
    {FORMAT_OTHER, ".dae", "COLLADA", READ_BY_ASSIMP, NULL},
    {FORMAT_PLY, ".ply", "PLY", READ_WHOLE, ply_read},
    {FORMAT_STL, ".stl", "STL", READ_WHOLE, stl_read},
    {FORMAT_OTHER, ".3ds", "3DS", READ_BY_ASSIMP, NULL},
    {FORMAT_OTHER, ".off", "OFF", READ_WHOLE, off_read},
    {FORMAT_OTHER, ".ac", "AC3D", READ_BY_ASSIMP, NULL},
    {FORMAT_OTHER, ".amf", "AMF", READ_BY_ASSIMP, NULL},
    {FORMAT_OTHER, ".ase", "ASE", READ_BY_ASSIMP, NULL},
    {FORMAT_OTHER, ".b3d", "Blitz3D", READ_BY_ASSIMP, NULL},
    {FORMAT_OTHER, ".cob", "trueSpace", READ_BY_ASSIMP, NULL},
    {FORMAT_OTHER, ".dxf", "DXF", READ_BY_ASSIMP, NULL},
    {FORMAT_IFC, ".ifc", "IFC", READ_BY_ASSIMP, NULL},
    {FORMAT_OTHER, ".iqm", "IQM", READ_BY_ASSIMP, NULL},
    {FORMAT_OTHER, ".lwo", "LightWave", READ_BY_ASSIMP, NULL},
    {FORMAT_OTHER, ".lxo", "Modo", READ_BY_ASSIMP, NULL},
    {FORMAT_OTHER, ".md2", "MD2", READ_BY_ASSIMP, NULL},
    {FORMAT_OTHER, ".md3", "MD3", READ_BY_ASSIMP, NULL},
    {FORMAT_OTHER, ".md5mesh", "MD5", READ_BY_ASSIMP, NULL},
    {FORMAT_OTHER, ".ms3d", "MilkShape", READ_BY_ASSIMP, NULL},
    {FORMAT_OTHER, ".ogex", "OpenGEX", READ_BY_ASSIMP, NULL},
    {FORMAT_OTHER, ".smd", "SMD", READ_BY_ASSIMP, NULL},
    {FORMAT_OTHER, ".x", "DirectX X", READ_BY_ASSIMP, NULL},
    {FORMAT_OTHER, ".x3d", "X3D", READ_BY_ASSIMP, NULL},
    {FORMAT_OTHER, ".pts", "PTS", READ_WHOLE, xyz_read},
    {FORMAT_OTHER, ".xyz", "XYZ", READ_WHOLE, xyz_read},
    {FORMAT_ZIP, ".zip", "zip", READ_AS_ZIP, NULL},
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
    if (strncmp(head.data, "Kaydara FBX Binary  ", 21) == 0 && head.size >= BINARY_PLACE + 4) {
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
