/* Files that people hand over in place of plain text. */
#ifndef WORK_FILETYPE_H
#define WORK_FILETYPE_H

typedef enum filetype {
    FILE_PLAIN, /* or of no known kind, or no regular file */
    FILE_RTF,
    FILE_WORD,
    FILE_EXCEL,
    FILE_OPEN_DOCUMENT,
    FILE_APPLE,
    FILE_ZIP,
    FILE_OLD_OFFICE,
    FILE_PDF,
    FILE_PICTURE,
    FILE_GZIP,
    FILE_HTML
} filetype;

/* By what the file holds, and not by its name. */
filetype filetype_of(const char *path);
/* "a Word file". */
const char *filetype_name(filetype type);

#endif
