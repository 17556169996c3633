// Usage: fuzz_TARGET FILE...
// Stands in for libFuzzer, so that any compiler can replay the kept inputs. Each is tried with
// every first byte, because what a byte picks shifts when a question is added.
#include <stdio.h>

#include "tests/fuzz/fuzz.h"

int main(int argc, char **argv) {
    static uint8_t data[1U << 16U];
    REQUIRE(argc > 1);
    for (int i = 1; i < argc; i++) {
        fprintf(stderr, "Replaying %s\n", argv[i]);
        FILE *file = fopen(argv[i], "rb");
        REQUIRE(file);
        size_t size = fread(data, 1, sizeof(data), file);
        REQUIRE(size > 0 && feof(file));
        fclose(file);
        for (unsigned choice = 0; choice <= UINT8_MAX; choice++) {
            data[0] = (uint8_t)choice;
            LLVMFuzzerTestOneInput(data, size);
        }
    }
    return 0;
}
