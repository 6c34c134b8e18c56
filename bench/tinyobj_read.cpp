// Reads an OBJ file with tinyobjloader, to be timed.
#include <tiny_obj_loader.h>

int main(int argc, char **argv)
{
    tinyobj::ObjReader reader;
    return argc == 2 && reader.ParseFromFile(argv[1]) && !reader.GetShapes().empty() ? 0 : 1;
}
