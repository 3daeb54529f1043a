#include "lab/labfile.h"

#include <stdlib.h>
#include <string.h>

#include "support/memory.h"

lab *lab_open(const char *folder, failure *why)
{
    char *path = text_format("%s/lab.txt", folder),
         *real = realpath(folder, NULL);
    lines in;
    lab *l = lines_open(&in, path, why)
                 ? lab_read(&in, real ? real : folder, why)
                 : NULL;
    free(real);
    free(path);
    return l;
}

void lab_free(lab *l)
{
    if (!l)
        return;
    keyfile_free(&l->file);
    free(l->id);
    free(l->folder);
    free(l);
}

char *lab_path(const lab *l, const char *name)
{
    return text_format("%s/%s", l->folder, name);
}

const lab_variable *lab_variable_named(const lab *l, const lab_section *section,
                                       const char *name)
{
    const lab_variable *found = NULL;
    for (const lab_variable *v = l->variables;
         v < l->variables + l->variable_count; v++)
        if ((!v->section || v->section == section) &&
            strcmp(v->name, name) == 0)
            found = v; /* a section's comes after the one at the top */
    return found;
}

const question *lab_question_named(const lab *l, const char *name)
{
    for (size_t i = 0; i < l->question_count; i++)
        if (strcmp(l->questions[i].name, name) == 0)
            return &l->questions[i];
    return NULL;
}

const lab_section *lab_state_named(const lab *l, const char *name)
{
    for (size_t i = 0; i < l->state_count; i++)
        if (strcmp(l->states[i].name, name) == 0)
            return &l->states[i];
    return NULL;
}
