#include "formats/opening/format.h"

#include "formats/gltf/gltf.h"
#include "formats/ply/ply.h"
#include "formats/stl/stl.h"
#include "formats/xyz/xyz.h"

static const Format FORMATS[] = {
    {".glb", "glTF", READ_WHOLE, gltf_read},     {".gltf", "glTF", READ_WHOLE, gltf_read},
    {".3mf", "3MF", READ_AS_ZIP, NULL},          {".obj", "OBJ", READ_AS_OBJ, NULL},
    {".fbx", "FBX", READ_BY_ASSIMP, NULL},       {".dae", "COLLADA", READ_BY_ASSIMP, NULL},
    {".ply", "PLY", READ_WHOLE, ply_read},       {".stl", "STL", READ_WHOLE, stl_read},
    {".3ds", "3DS", READ_BY_ASSIMP, NULL},       {".off", "OFF", READ_BY_ASSIMP, NULL},
    {".ac", "AC3D", READ_BY_ASSIMP, NULL},       {".amf", "AMF", READ_BY_ASSIMP, NULL},
    {".ase", "ASE", READ_BY_ASSIMP, NULL},       {".b3d", "Blitz3D", READ_BY_ASSIMP, NULL},
    {".cob", "trueSpace", READ_BY_ASSIMP, NULL}, {".dxf", "DXF", READ_BY_ASSIMP, NULL},
    {".ifc", "IFC", READ_BY_ASSIMP, NULL},       {".iqm", "IQM", READ_BY_ASSIMP, NULL},
    {".lwo", "LightWave", READ_BY_ASSIMP, NULL}, {".lxo", "Modo", READ_BY_ASSIMP, NULL},
    {".md2", "MD2", READ_BY_ASSIMP, NULL},       {".md3", "MD3", READ_BY_ASSIMP, NULL},
    {".md5mesh", "MD5", READ_BY_ASSIMP, NULL},   {".ms3d", "MilkShape", READ_BY_ASSIMP, NULL},
    {".ogex", "OpenGEX", READ_BY_ASSIMP, NULL},  {".smd", "SMD", READ_BY_ASSIMP, NULL},
    {".x", "DirectX X", READ_BY_ASSIMP, NULL},   {".x3d", "X3D", READ_BY_ASSIMP, NULL},
    {".pts", "PTS", READ_WHOLE, xyz_read},       {".xyz", "XYZ", READ_WHOLE, xyz_read},
    {".zip", "zip", READ_AS_ZIP, NULL},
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

static const Format *format_by_content(const InputFile *file, const Format *named)
{
    const Span text = span_trim((Span){file->head.data, file->head.data + file->head.size});
    const bool may_be_comment = named && named->reading == READ_AS_OBJ && *text.start == '#';
    return format_by_name(stl_recognize(file) && !may_be_comment  ? "a.stl"
                          : ply_recognize(file->head)             ? "a.ply"
                          : gltf_recognize(file->head)            ? "a.glb"
                          : archive_recognize(file->head)         ? "a.zip"
                          : span_starts_with(text, "Kaydara FBX") ? "a.fbx"
                                                                  : "");
}

const Format *format_choose(const InputFile *file, const char *path, Report *report)
{
    const Span whole = {file->head.data, file->head.data + file->head.size};
    const Format *named = format_by_name(path);
    const Format *recognized = format_by_content(file, named);
    if (recognized) {
        return recognized;
    }
    /* IFC is written in STEP's syntax. */
    for (size_t i = 0; i < COUNT_OF(OTHER_FILES) && named != format_by_name("a.ifc"); i++) {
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
    return named ? named : format_by_name("a.obj");
}
