// Linked into the static binary alone, in place of the parts of glibc and ICU that would load
// locales and modules from the machine, where they may be absent or of another version, or bring
// 30 MB of tables. libarchive is told that text is UTF-8, and libxml2 is only ever given UTF-8.
#include <errno.h>
#include <iconv.h>
#include <langinfo.h>
#include <libxml/xmlversion.h>
#include <locale.h>
#include <netdb.h>
#include <stdint.h>
#include <utf8proc.h>
#include <wchar.h>

#ifdef LIBXML_ICU_ENABLED
#include <unicode/ucnv.h>
#endif

// The signatures are the libraries', and most of these functions only refuse.
#pragma GCC diagnostic ignored "-Wunused-parameter"
// NOLINTBEGIN(misc-unused-parameters, readability-inconsistent-*, performance-no-int-to-ptr)

locale_t newlocale(int categories, const char *name, locale_t base) {
    errno = ENOENT;
    return (locale_t)0;
}

char *nl_langinfo(nl_item item) {
    return item == CODESET ? "UTF-8" : "";
}

// libarchive converts whole strings, so neither of these two keeps a state.
size_t mbrtowc(wchar_t *wide, const char *bytes, size_t size, mbstate_t *state) {
    int32_t code = 0;
    utf8proc_ssize_t used = 1;
    if (bytes) {
        used = utf8proc_iterate((const uint8_t *)bytes, (utf8proc_ssize_t)size, &code);
    }
    if (used < 1) {
        errno = EILSEQ;
        return (size_t)-1;
    }
    if (wide) {
        *wide = (wchar_t)code;
    }
    return code ? (size_t)used : 0;
}

size_t wcrtomb(char *bytes, wchar_t wide, mbstate_t *state) {
    if (!utf8proc_codepoint_valid((int32_t)wide)) {
        errno = EILSEQ;
        return (size_t)-1;
    }
    return bytes ? (size_t)utf8proc_encode_char((int32_t)wide, (uint8_t *)bytes) : 1;
}

iconv_t iconv_open(const char *to, const char *from) {
    errno = EINVAL;
    return (iconv_t)-1;
}

// libxml2 has an HTTP client, which automark never lets it use.
int getaddrinfo(const char *host, const char *service, const struct addrinfo *hints,
                struct addrinfo **found) {
    return EAI_FAIL;
}

void freeaddrinfo(struct addrinfo *found) {
}

struct hostent *gethostbyname(const char *host) {
    return NULL;
}

#ifdef LIBXML_ICU_ENABLED
// No converter opens, so libxml2 never reaches the functions after this one.
UConverter *ucnv_open(const char *name, UErrorCode *error) {
    *error = U_UNSUPPORTED_ERROR;
    return NULL;
}

void ucnv_close(UConverter *converter) {
}

void ucnv_convertEx(UConverter *to, UConverter *from, char **out, const char *out_end,
                    const char **in, const char *in_end, UChar *pivot, UChar **pivot_in,
                    UChar **pivot_out, const UChar *pivot_end, UBool reset, UBool flush,
                    UErrorCode *error) {
}

void ucnv_setToUCallBack(UConverter *converter, UConverterToUCallback action, const void *context,
                         UConverterToUCallback *old_action, const void **old_context,
                         UErrorCode *error) {
}

void ucnv_setFromUCallBack(UConverter *converter, UConverterFromUCallback action,
                           const void *context, UConverterFromUCallback *old_action,
                           const void **old_context, UErrorCode *error) {
}

void UCNV_TO_U_CALLBACK_STOP(const void *context, UConverterToUnicodeArgs *arguments,
                             const char *units, int32_t length, UConverterCallbackReason reason,
                             UErrorCode *error) {
}

void UCNV_FROM_U_CALLBACK_STOP(const void *context, UConverterFromUnicodeArgs *arguments,
                               const UChar *units, int32_t length, UChar32 code,
                               UConverterCallbackReason reason, UErrorCode *error) {
}
#endif
// NOLINTEND(misc-unused-parameters, readability-inconsistent-*, performance-no-int-to-ptr)
