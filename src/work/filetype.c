#include "work/filetype.h"

#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "support/memory.h"

static bool holds(const char *bytes, size_t count, const char *part)
{
    size_t length = strlen(part);
    for (size_t at = 0; at + length <= count; at++)
        if (memcmp(bytes + at, part, length) == 0)
            return true;
    return false;
}

filetype filetype_of(const char *path)
{
    static const struct {
        const char *start, *within;
        filetype kind;
    } kinds[] = {{"{\\rtf", "", FILE_RTF},
                 {"PK\3\4", "word/", FILE_WORD},
                 {"PK\3\4", "xl/", FILE_EXCEL},
                 {"PK\3\4", "opendocument", FILE_OPEN_DOCUMENT},
                 {"PK\3\4", ".iwa", FILE_APPLE},
                 {"PK\3\4", "", FILE_ZIP},
                 {"\xD0\xCF\x11\xE0", "", FILE_OLD_OFFICE},
                 {"%PDF-", "", FILE_PDF},
                 {"\x89PNG", "", FILE_PICTURE},
                 {"\xFF\xD8\xFF", "", FILE_PICTURE},
                 {"\x1F\x8B", "", FILE_GZIP},
                 {"<!doctype html", "", FILE_HTML},
                 {"<html", "", FILE_HTML}};
    struct stat status;
    char head[16384] = "";
    FILE *file = stat(path, &status) == 0 && S_ISREG(status.st_mode)
                     ? fopen(path, "rb")
                     : NULL;
    if (!file)
        return FILE_PLAIN;
    size_t count = fread(head, 1, sizeof head - 1, file);
    fclose(file);
    const char *start = head + (strncmp(head, "\uFEFF", 3) == 0 ? 3 : 0);
    start += strspn(start, " \r\n");
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (strncasecmp(start, kinds[i].start, strlen(kinds[i].start)) == 0 &&
            holds(head, count, kinds[i].within))
            return kinds[i].kind;
    size_t length = strlen(path); /* Word may put the telling part late */
    return length > 5 && strcasecmp(path + length - 5, ".docx") == 0 &&
                   count > strlen(head)
               ? FILE_WORD
               : FILE_PLAIN;
}

const char *filetype_name(filetype type)
{
    static const char *const names[] = {
        [FILE_PLAIN] = "plain text",
        [FILE_RTF] = "an RTF file",
        [FILE_WORD] = "a Word file",
        [FILE_EXCEL] = "an Excel file",
        [FILE_OPEN_DOCUMENT] = "an OpenDocument file",
        [FILE_APPLE] = "a Pages or Numbers file",
        [FILE_ZIP] = "a zip archive",
        [FILE_OLD_OFFICE] = "a Word or Excel file",
        [FILE_PDF] = "a PDF file",
        [FILE_PICTURE] = "a picture",
        [FILE_GZIP] = "a compressed file",
        [FILE_HTML] = "a web page"};
    return names[type];
}
