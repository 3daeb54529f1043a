#include "support/lines.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "support/display.h"
#include "support/file.h"

void lines_from_file(lines *in, FILE *file, const char *name)
{
    *in = (lines){.file = file, .name = name, .width = 1};
    int *b = in->ahead;
    for (int i = 0; i < 4; i++)
        b[i] = getc(file);
    bool little_mark = b[0] == 0xFF && b[1] == 0xFE;
    bool big_mark = b[0] == 0xFE && b[1] == 0xFF;
    in->big_endian = big_mark || (b[0] == 0 && b[1] > 0);
    if (in->big_endian || little_mark || (b[0] > 0 && b[1] == 0))
        in->width = 2;
    if (little_mark || big_mark)
        in->ahead_used = 2;
}

bool lines_open(lines *in, const char *path, failure *why)
{
    bool standard = strcmp(path, "-") == 0;
    FILE *file = standard ? stdin : file_open(path);
    *in = (lines){0};
    if (!file)
        return failure_set(why, FAILURE_BAD_INPUT, "cannot read %s: %s", path,
                           strerror(errno));
    lines_from_file(in, file, standard ? "standard input" : path);
    return true;
}

void lines_close(lines *in)
{
    if (in->file && in->file != stdin)
        fclose(in->file);
    in->file = NULL;
}

static int next_byte(lines *in)
{
    return in->ahead_used < 4 ? in->ahead[in->ahead_used++]
                              : getc_unlocked(in->file);
}

/* Half a code unit reads as 0, which no text has. */
static int next_unit(lines *in)
{
    int first = next_byte(in);
    if (in->width == 1 || first == EOF)
        return first;
    int second = next_byte(in);
    if (second == EOF)
        return 0;
    return in->big_endian ? first << 8 | second : second << 8 | first;
}

typedef enum encoding { UTF_8, WINDOWS_1252, UNKNOWN } encoding;

/* Western text has no long run of accented letters, as Cyrillic or Chinese in a
 * code page of its own would seem to; nor is it partly UTF-8. */
static encoding encoding_of(const char *s)
{
    bool whole = false, broken = false;
    size_t run = 0, longest = 0;
    while (*s) {
        const char *start = s;
        uint32_t code = display_next(&s);
        whole = whole || s - start > 1;
        broken = broken || (code == 0xFFFD && s - start == 1);
        run = code < 0x80 || *start == '\xA0' ? 0 : run + 1;
        longest = run > longest ? run : longest;
    }
    return !broken ? UTF_8 : whole || longest > 3 ? UNKNOWN : WINDOWS_1252;
}

/* Drops a byte-order mark, and makes no-break spaces ordinary. */
static void tidy(text *line)
{
    size_t kept = 0;
    for (const char *s =
             line->bytes + (strncmp(line->bytes, "\uFEFF", 3) == 0 ? 3 : 0);
         *s; s++) {
        bool no_break = strncmp(s, "\u00A0", 2) == 0;
        s += no_break;
        line->bytes[kept++] = (char)(no_break ? ' ' : *s);
    }
    line->bytes[line->length = kept] = '\0';
}

/* These two return the next code point, or -1. They stand in for iconv, which
 * loads its tables from files that a static program cannot count on. */
typedef int32_t decoder(const unsigned char **next, const unsigned char *end);

static int32_t from_utf16(const unsigned char **next, const unsigned char *end)
{
    const unsigned char *s = *next;
    int32_t unit = s[0] | s[1] << 8;
    *next += 2;
    if (unit < 0xD800 || unit > 0xDFFF)
        return unit;
    int32_t low = *next < end ? s[2] | s[3] << 8 : 0;
    if (unit > 0xDBFF || low < 0xDC00 || low > 0xDFFF)
        return -1;
    *next += 2;
    return 0x10000 + (unit - 0xD800) * 0x400 + (low - 0xDC00);
}

int32_t lines_from_windows_1252(unsigned char byte)
{
    static const int32_t unlike_latin_1[32] = {
        0x20AC, -1,     0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021,
        0x02C6, 0x2030, 0x0160, 0x2039, 0x0152, -1,     0x017D, -1,
        -1,     0x2018, 0x2019, 0x201C, 0x201D, 0x2022, 0x2013, 0x2014,
        0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, -1,     0x017E, 0x0178};
    return byte >= 0x80 && byte < 0xA0 ? unlike_latin_1[byte - 0x80] : byte;
}

static int32_t from_windows_1252(const unsigned char **next,
                                 const unsigned char *end)
{
    (void)end;
    return lines_from_windows_1252(*(*next)++);
}

static bool convert(text *line, decoder *decode)
{
    text converted = {0};
    const unsigned char *next = (const unsigned char *)line->bytes,
                        *end = next + line->length;
    int32_t code = 0;
    text_add(&converted, "");
    while (next < end && (code = decode(&next, end)) >= 0) {
        utf8proc_uint8_t bytes[4];
        text_add_bytes(&converted, bytes,
                       (size_t)utf8proc_encode_char(code, bytes));
    }
    text_free(line);
    *line = converted;
    return code >= 0;
}

static bool refuse(lines *in, failure *why, const char *cause)
{
    in->failed = true;
    return failure_set(why, FAILURE_BAD_INPUT, "%s:%ld: %s", in->name,
                       in->number, cause);
}

bool lines_next(lines *in, text *line, failure *why)
{
    static const char not_text[] =
        "this is not text; from a spreadsheet, save it as CSV (UTF-8)";
    text_clear(line);
    text_add(line, "");
    int code = in->failed ? EOF : next_unit(in);
    if (code == '\n' && in->after_cr)
        code = next_unit(in);
    if (code == EOF && !ferror(in->file))
        return false;
    in->number++;
    for (; code != EOF && code != '\n' && code != '\r'; code = next_unit(in)) {
        if (code == 0)
            return refuse(in, why, not_text);
        if (line->length >= (size_t)LONGEST_LINE * (size_t)in->width)
            return refuse(
                in, why,
                in->width == 1
                    ? "the line is longer than the limit of 65536 bytes"
                    : "the line is longer than the limit of 65536 characters");
        text_add_bytes(
            line, (unsigned char[]){code & 0xFF, (unsigned char)(code >> 8)},
            (size_t)in->width);
    }
    in->after_cr = code == '\r';
    if (ferror(in->file))
        return refuse(in, why, strerror(errno));
    encoding found = in->width == 2 ? UTF_8 : encoding_of(line->bytes);
    if (in->forgiving && found != UTF_8 &&
        (found == UNKNOWN || strpbrk(line->bytes, "\x81\x8D\x8F\x90\x9D")))
        found = UTF_8; /* its broken bytes are shown as question marks */
    if (found == UNKNOWN || (in->width == 2 && !convert(line, from_utf16)) ||
        (found == WINDOWS_1252 && !convert(line, from_windows_1252)))
        return refuse(
            in, why,
            "the text is not UTF-8, UTF-16 or Windows-1252; save it as UTF-8");
    tidy(line);
    return true;
}
