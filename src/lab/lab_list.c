#include "lab/lab_list.h"

#include <stdlib.h>
#include <string.h>

#include "lab/variant.h"
#include "support/bundle.h"
#include "support/file.h"
#include "support/memory.h"
#include "support/names.h"

const char *lab_list_usual_folder(void)
{
    const char *chosen = getenv("EOSLAB_LABS");
    return chosen && *chosen ? chosen : BUNDLE;
}

static bool add_lab(lab_list *s, const char *folder, failure *why)
{
    char *file = text_format("%s/lab.txt", folder);
    bool is_lab = file_exists(file);
    lab *l = is_lab ? lab_open(folder, why) : NULL;
    free(file);
    if (l) {
        MEMORY_GROW(s->labs, s->count);
        s->labs[s->count++] = l;
    }
    return l || !is_lab;
}

/* The folder may also be one lab's own. */
bool lab_list_open(lab_list *s, const char *folder, failure *why)
{
    listing entries;
    *s = (lab_list){0};
    bool ok = listing_read(&entries, folder, why) && add_lab(s, folder, why);
    for (size_t i = 0; ok && i < entries.count; i++) {
        char *path = text_format("%s/%s", folder, entries.names[i]);
        ok = add_lab(s, path, why);
        free(path);
    }
    listing_free(&entries);
    return ok &&
           (s->count ||
            failure_set(why, FAILURE_BAD_INPUT,
                        "%s has no labs: each is a folder with a lab.txt in it",
                        folder));
}

void lab_list_free(lab_list *s)
{
    for (size_t i = 0; i < s->count; i++)
        lab_free(s->labs[i]);
    free(s->labs);
    *s = (lab_list){0};
}

static const lab *find(const lab_list *s, const char *word, failure *why)
{
    char *end;
    long number = strtol(word, &end, 10);
    const lab *found = NULL;
    size_t matches = 0;
    for (size_t i = 0; i < s->count; i++) {
        const char *id = s->labs[i]->id;
        if (names_match(id, word))
            return s->labs[i];
        if (*end ? name_contains(id, word)
                 : number > 0 && strtol(id, NULL, 10) == number) {
            found = s->labs[i];
            matches++;
        }
    }
    if (matches != 1)
        failure_set(
            why, FAILURE_BAD_INPUT,
            "%s lab is called \"%.80s\"; `eoslab lab list` shows them all",
            matches ? "more than one" : "no", word);
    return matches == 1 ? found : NULL;
}

bool lab_list_choose(lab_list *s, const char *folder, const char *const *words,
                     size_t count, failure *why)
{
    lab_list all = {0};
    bool ok = true;
    if (count == 0)
        return lab_list_open(s, folder, why);
    *s = (lab_list){0};
    for (size_t i = 0; ok && i < count; i++) {
        size_t before = s->count;
        ok = !strchr(words[i], '/') || add_lab(s, words[i], why);
        if (!ok || s->count > before)
            continue;
        ok = all.count || lab_list_open(&all, folder, why);
        const lab *l = ok ? find(&all, words[i], why) : NULL;
        ok = l && add_lab(s, l->folder, why);
    }
    lab_list_free(&all);
    return ok;
}
