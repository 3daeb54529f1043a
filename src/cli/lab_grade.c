/* eoslab lab grade. */
#include "cli/lab_grade.h"

#include <string.h>
#include <sys/stat.h>

#include "cli/output.h"
#include "grade/gradebook.h"
#include "support/file.h"
#include "support/memory.h"

bool request_open_roster(const request *r, const char *path, roster *out,
                         failure *why)
{
    bool ok = roster_read(out, path, r->value[OPT_ID_COLUMN], why);
    if (ok)
        print_notes(text_string(&out->notes));
    return ok;
}

static bool same_file(const char *a, const char *b)
{
    struct stat x, y;
    return a && b &&
           (strcmp(a, b) == 0 ||
            (stat(a, &x) == 0 && stat(b, &y) == 0 && S_ISREG(x.st_mode) &&
             x.st_dev == y.st_dev && x.st_ino == y.st_ino));
}

static bool check_options(const char *const *v, failure *why)
{
    if (!v[OPT_ROSTER] && (v[OPT_GRADEBOOK] || v[OPT_ID_COLUMN]))
        return failure_set(why, FAILURE_BAD_INPUT, "%s needs --roster FILE",
                           v[OPT_GRADEBOOK] ? "--gradebook" : "--id-column");
    if (v[OPT_ASSIGNMENT] && !v[OPT_GRADEBOOK])
        return failure_set(why, FAILURE_BAD_INPUT,
                           "--assignment needs --gradebook FILE");
    if (same_file(v[OPT_ROSTER], v[OPT_OUTPUT]) ||
        same_file(v[OPT_ROSTER], v[OPT_GRADEBOOK]) ||
        same_file(v[OPT_OUTPUT], v[OPT_GRADEBOOK]))
        return failure_set(
            why, FAILURE_BAD_INPUT,
            "the roster, the marks and the gradebook must be different files");
    return true;
}

static bool write_marks(const char *path, grades *g, failure *why)
{
    if (path && !file_replace(path, g->csv.bytes, g->csv.length, why))
        return false;
    if (!path)
        fputs(g->csv.bytes, stdout);
    if (g->marked && path) {
        print_text("%s", g->mistakes.bytes);
    } else if (g->marked) {
        g->mistakes.bytes[g->mistakes.length - 1] = '\0';
        print_message("", g->mistakes.bytes);
    }
    print_notes(text_string(&g->problems));
    return true;
}

static bool write_gradebook(const request *r, const grading *how,
                            const grades *g, failure *why)
{
    text csv = {0}, notes = {0}, title = {0};
    for (size_t k = 0; k < how->labs->count && how->all_set; k++)
        text_addf(&title, "%s%s", k ? " + " : "", how->labs->labs[k]->id);
    bool ok = gradebook_make(how->roster, g, r->value[OPT_ASSIGNMENT],
                             title.length ? title.bytes : "eoslab", &csv,
                             &notes, why) &&
              file_replace(r->value[OPT_GRADEBOOK], csv.bytes, csv.length, why);
    if (g->doubtful)
        text_addf(&notes,
                  "the gradebook has no status column: look at the %zu not "
                  "\"ok\" before you import it\n",
                  g->doubtful);
    if (ok)
        print_notes(text_string(&notes));
    text_free(&csv);
    text_free(&notes);
    text_free(&title);
    return ok;
}

bool command_lab_grade(request *r, failure *why)
{
    const char *const *v = r->value, *others[] = {v[OPT_ROSTER], v[OPT_OUTPUT],
                                                  v[OPT_GRADEBOOK]};
    lab_list labs = {0};
    roster students = {0};
    submissions files = {0};
    grades g = {0};
    grading how = {.labs = &labs,
                   .course = v[OPT_COURSE],
                   .all_set = r->word_count > 1,
                   .roster = v[OPT_ROSTER] ? &students : NULL};
    bool ok =
        check_options(v, why) &&
        request_open_labs(r, r->words + 1, r->word_count - 1, &labs, why) &&
        (!v[OPT_ROSTER] ||
         request_open_roster(r, v[OPT_ROSTER], &students, why)) &&
        submissions_read(&files, r->words[0], others, COUNT_OF(others), why) &&
        grade_class(&how, &files, &g, why) &&
        write_marks(v[OPT_OUTPUT], &g, why) &&
        (g.marked ||
         failure_set(why, FAILURE_NO_ANSWER,
                     "nobody was marked: %s has no work file that can be read",
                     r->words[0])) &&
        (!v[OPT_GRADEBOOK] || write_gradebook(r, &how, &g, why));
    grades_free(&g);
    submissions_free(&files);
    roster_free(&students);
    lab_list_free(&labs);
    return ok;
}
