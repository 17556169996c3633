// The standard's test vectors, and the sizes at which padding needs another block.
#include <string.h>

#include "core/base/sha256.h"
#include "tests/support/test.h"

static const char *digest(Work *work, const char *text, uint32_t times) {
    Sha256 sha = sha256_new();
    for (uint32_t i = 0; i < times; i++) {
        sha256_add(work, &sha, text, strlen(text));
    }
    return sha256_finish(work, &sha);
}

static void digests_are_the_standard_ones(void **state) {
    Work *work = *state;
    assert_string_equal(digest(work, "", 1),
                        "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855");
    assert_string_equal(digest(work, "abc", 1),
                        "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    assert_string_equal(digest(work, "abcdbcdecdefdefgefghfghighijhijkijkljklmklmnlmnomnopnopq", 1),
                        "248d6a61d20638b8e5c026930c3e6039a33ce45964ff2167f6ecedd419db06c1");
    assert_string_equal(digest(work, "a", 55),
                        "9f4390f8d30c2dd92ec9f095b65e2b9ae9b0a925a5258e241c9f1e910f734318");
    assert_string_equal(digest(work, "a", 63),
                        "7d3e74a05d7db15bce4ad9ec0658ea98e3f06eeecf16b4c6fff2da457ddc2f34");
    assert_string_equal(digest(work, "a", 64),
                        "ffe054fe7ae0cb6dc65c3af9b61d5209f439851db43d0ba5997337df154668eb");
    assert_string_equal(digest(work, "a", 1000000),
                        "cdc76e5c9914fb9281a1c7e284d73e67f1809a48a497200e046d39ccc7112cd0");
}

int main(void) {
    const struct CMUnitTest tests[] = {TEST(digests_are_the_standard_ones)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
