#include "samples.h"

#include "support.h"

static const char *const FILES[SAMPLE_COUNT][2] = {
    {"a.obj", "a.obj"},           {"a.mtl", "a.obj"},           {"a.xml", "a.xml"},
    {"text.stl", "text.stl"},     {"binary.stl", "binary.stl"}, {"text.ply", "text.ply"},
    {"binary.ply", "binary.ply"},
};

static void put(FILE *file, uint64_t bits, size_t size, bool big_endian)
{
    for (size_t i = 0; i < size; i++) {
        fputc((int)(bits >> 8 * (big_endian ? size - 1 - i : i) & 0xFF), file);
    }
}

static void put_float(FILE *file, float value, bool big_endian)
{
    uint32_t bits = 0;
    memcpy(&bits, &value, sizeof bits);
    put(file, bits, sizeof bits, big_endian);
}

void write_binary_stl(const char *path, const char *header, uint32_t declared, uint16_t attribute)
{
    static const float FACETS[2][12] = {{0, 0, 0, 0, 0, 0, 2, 0, 0, 2, 3, 0},
                                        {0, 0, 0, 0, 0, 0, 2, 3, 0, 0, 3, 0}};
    FILE *file = fopen(path, "wb");
    fprintf(file, "%-80s", header);
    put(file, declared, 4, false);
    for (size_t facet = 0; facet < 2; facet++) {
        for (size_t i = 0; i < 12; i++) {
            put_float(file, FACETS[facet][i], false);
        }
        put(file, attribute, 2, false);
    }
    fclose(file);
}

void write_binary_ply(const char *path, bool big_endian, const char *line_end)
{
    const char *const header[] = {"ply",
                                  big_endian ? "format binary_big_endian 1.0"
                                             : "format binary_little_endian 1.0",
                                  "element camera 1",
                                  "property list uchar uchar notes",
                                  "element vertex 4",
                                  "property int16 x",
                                  "property float y",
                                  "property float z",
                                  "property ushort red",
                                  "property ushort green",
                                  "property ushort blue",
                                  "element face 1",
                                  "property list uint8 uint32 vertex_index",
                                  "end_header"};
    FILE *file = fopen(path, "wb");
    for (size_t i = 0; i < COUNT_OF(header); i++) {
        fprintf(file, "%s%s", header[i], line_end);
    }
    /* The data begins with a line feed, and holds a return. */
    fputs("\n0123\r56789", file);
    for (uint64_t i = 0; i < 4; i++) {
        put(file, i == 1 || i == 2 ? 1 : UINT16_MAX, 2, big_endian);
        put_float(file, i < 2 ? 0 : 3, big_endian);
        put_float(file, 0, big_endian);
        put(file, i == 0 ? UINT16_MAX : 0, 2, big_endian);
        put(file, 0, 4, big_endian);
    }
    put(file, 4, 1, big_endian);
    for (uint64_t i = 0; i < 4; i++) {
        put(file, i, 4, big_endian);
    }
    fclose(file);
}

void samples_write(void)
{
    write_image("maps/oak.png", 0x80604080);
    write_text(
        "a.obj",
        "mtllib a.mtl\nv 0 0 0 1 0 0\nv 3 0 0\nv 3 3 0\nv 2 1 0\nv 1 3 \\\n0\nv 1 1 0\nv 0 3 0\n"
        "vt 0.5 1\nusemtl gr\xFCn\nf 1/1 2/1 3 4 5 6 -1\nl 1 2\n#MRGB ff102030\n");
    write_text("a.mtl", "newmtl Gr\xFCn\nKd 0.5 1 0\nmap_Kd -s 2 2 OAK.png\nbump oak.png\n");
    write_text("a.xml", "<scene><colors><color name='c' r='1'/></colors><light type='POINT'/>\n"
                        "<group><scale x='2'/><model file='a.obj' diffuse='c'/></group></scene>");
    write_text("text.stl", "solid a\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\n"
                           "vertex 0 1 0\nendloop\nendfacet\nendsolid a\n");
    write_text("text.ply",
               "ply\nformat ascii 1.0\ncomment TextureFile oak.png\nelement vertex 3\n"
               "property float x\nproperty float y\nelement face 1\n"
               "property list uchar int vertex_indices\nproperty uchar red\nend_header\n"
               "0 0\n1 0\n0 1\n3 0 1 2 255\n");
    write_binary_stl("binary.stl", "solid", 2, 0);
    write_binary_ply("binary.ply", true, "\n");
}

const char *sample_path(size_t index)
{
    return FILES[index][0];
}

const char *sample_opened_by(size_t index)
{
    return FILES[index][1];
}
