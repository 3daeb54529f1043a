#include "support/shell.h"

#include <string.h>

void shell_add_word(text *command, const char *word)
{
    static const char plain[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRST"
                                "UVWXYZ0123456789_-./@+:=";
    const char *quote = !word[strspn(word, plain)]  ? ""
                        : !strpbrk(word, "\"$`\\!") ? "\""
                                                    : "'";
    text_addf(command, " %s", quote);
    for (const char *s = word; *s; s++)
        if (*s == '\'' && *quote == '\'')
            text_add(command, "'\\''");
        else
            text_add_bytes(command, s, 1);
    text_add(command, quote);
}

void shell_add_option(text *command, const char *name, const char *value)
{
    if (!value || !*value)
        return;
    text_addf(command, " %s", name);
    shell_add_word(command, value);
}
