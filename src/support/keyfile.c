#include "support/keyfile.h"

#include <stdlib.h>
#include <string.h>

#include "support/memory.h"
#include "support/names.h"

enum { MOST_LINES = 20000, MOST_BYTES = 2 * 1024 * 1024 };

bool keyfile_error(const keyfile *file, size_t line, failure *why,
                   const char *format, ...)
{
    text cause = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vaddf(&cause, format, arguments);
    va_end(arguments);
    failure_set(why, FAILURE_BAD_INPUT, "%s:%zu: %s", file->name, line + 1,
                text_string(&cause));
    text_free(&cause);
    return false;
}

void keyfile_add(keyfile *file, size_t line, const char *key, const char *value)
{
    MEMORY_GROW(file->entries, file->count);
    file->entries[file->count++] =
        (keyfile_entry){.key = key ? memory_copy_string(key) : NULL,
                        .value = memory_copy_string(value),
                        .line = line,
                        .last_line = line};
}

/* A blank line before the continuation starts a new paragraph. */
static void extend(keyfile_entry *entry, size_t line, const char *more)
{
    const char *joint = !*entry->value                ? ""
                        : line > entry->last_line + 1 ? "\n\n"
                                                      : " ";
    char *value = text_format("%s%s%s", entry->value, joint, more);
    free(entry->value);
    entry->value = value;
    entry->last_line = line;
}

static bool parse_line(keyfile *file, char *raw, failure *why)
{
    size_t line = file->line_count - 1;
    char *s = string_trim(raw), *equals = strchr(s, '=');
    size_t length = strlen(s);
    if (!*s || *s == '#')
        return true;
    if (s != raw && file->count && file->entries[file->count - 1].key) {
        extend(&file->entries[file->count - 1], line, s);
    } else if (*s == '[' && s[length - 1] == ']') {
        s[length - 1] = '\0';
        keyfile_add(file, line, NULL, string_trim(s + 1));
    } else if (equals && equals != s) {
        *equals = '\0';
        keyfile_add(file, line, string_trim(s), string_trim(equals + 1));
    } else {
        return keyfile_error(
            file, line, why,
            "expected `key = value`, a [section] or a # comment");
    }
    return true;
}

bool keyfile_read(keyfile *file, lines *in, bool parse, failure *why)
{
    text line = {0};
    size_t bytes = 0;
    bool ok = true;
    *file = (keyfile){.name = memory_copy_string(in->name)};
    while (ok && lines_next(in, &line, why)) {
        MEMORY_GROW(file->lines, file->line_count);
        file->lines[file->line_count++] = memory_copy_string(line.bytes);
        bytes += line.length;
        if (file->line_count > MOST_LINES || bytes > MOST_BYTES)
            ok = keyfile_error(
                file, file->line_count - 1, why,
                "the file is over the limit of %d lines or 2 MiB", MOST_LINES);
        else if (parse)
            ok = parse_line(file, line.bytes, why);
    }
    text_free(&line);
    lines_close(in);
    return ok && !in->failed;
}

void keyfile_free(keyfile *file)
{
    for (size_t i = 0; i < file->line_count; i++)
        free(file->lines[i]);
    for (size_t i = 0; i < file->count; i++) {
        free((char *)file->entries[i].key);
        free(file->entries[i].value);
    }
    free(file->lines);
    free(file->entries);
    free(file->name);
    *file = (keyfile){0};
}
