/* eoslab lab: the instructor's commands, and finding the labs. */
#include <stdlib.h>
#include <string.h>

#include "cli/commands.h"
#include "cli/lab_grade.h"
#include "cli/output.h"
#include "handout/handout.h"
#include "lab/variant.h"
#include "support/file.h"
#include "support/memory.h"
#include "verify/verify.h"

char *request_work_path(const request *r)
{
    return r->value[OPT_WORK] ? memory_copy_string(r->value[OPT_WORK])
                              : work_usual_path();
}

char *request_labs_folder(const request *r)
{
    return r->value[OPT_LABS] ? memory_copy_string(r->value[OPT_LABS])
                              : memory_copy_string(lab_list_usual_folder());
}

bool request_open_labs(const request *r, const char *const *words, size_t count,
                       lab_list *out, failure *why)
{
    char *folder = request_labs_folder(r);
    bool ok = lab_list_choose(out, folder, words, count, why);
    size_t paths = 0;
    for (size_t i = 0; i < count; i++)
        paths += strchr(words[i], '/') != NULL;
    if (ok && count && paths == count)
        request_note_unused(r, OPT_LABS, "each lab is named by its path");
    free(folder);
    return ok;
}

static void add_key(const assignment *p, format f, json_t *rows)
{
    if (f == FORMAT_TEXT)
        print_text("%s%s\n%s\n", json_array_size(rows) ? "\n" : "", p->title,
                   p->summary);
    for (const assignment_question *q = p->questions;
         q < p->questions + p->count; q++) {
        double value = q->task.line ? task_value(&q->task) : NAN;
        text key = {0};
        cells row = {0};
        q->kind->add_key(q, &key);
        if (f == FORMAT_CSV) {
            cells_text(&row, "lab", p->lab->id);
            cells_text(&row, "question", q->question->name);
            cells_number(&row, "value", value);
            cells_text(&row, "answer", key.bytes);
            print_row(&row, json_array_size(rows) == 0);
        } else if (f == FORMAT_TEXT) {
            print_text("  %s = %s\n", q->question->name, key.bytes);
        }
        json_array_append_new(rows, json_pack("{s:o, s:s, s:o, s:o}", "lab",
                                              json_text(p->lab->id), "question",
                                              q->question->name, "value",
                                              json_number(value), "answer",
                                              json_text(key.bytes)));
        text_free(&key);
    }
}

bool command_lab_key(request *r, failure *why)
{
    lab_list labs;
    work w = {0};
    char *path = request_work_path(r);
    json_t *rows = json_array();
    bool ok = request_open_labs(r, r->words, r->word_count, &labs, why) &&
              (r->value[OPT_ID] || work_load(&w, path, why));
    if (r->value[OPT_ID])
        request_note_unused(r, OPT_WORK,
                            "--id and --course say whose key it is");
    else if (ok && r->value[OPT_WORK] && !file_exists(path))
        ok = failure_set(why, FAILURE_BAD_INPUT,
                         "there is no work file %s to take the ID from", path);
    student_identity who = {
        r->value[OPT_ID] ? r->value[OPT_ID] : work_value(&w, NULL, "id"),
        r->value[OPT_COURSE] ? r->value[OPT_COURSE]
                             : work_value(&w, NULL, "course")};
    for (size_t k = 0; ok && k < labs.count; k++) {
        assignment *p =
            assignment_open(labs.labs[k], &who, NOTATION_UNICODE, why);
        ok = p != NULL;
        if (ok)
            add_key(p, r->format, rows);
        assignment_free(p);
    }
    if (ok && r->format == FORMAT_JSON)
        print_json(
            json_pack("{s:o, s:O}", "id", json_text(who.id), "key", rows),
            "\n");
    json_decref(rows);
    keyfile_free(&w);
    lab_list_free(&labs);
    free(path);
    return ok;
}

static void print_progress(const char *line)
{
    print_text("%s\n", line);
    fflush(stdout);
}

/* Where students will have it: in their current folder. */
static char *last_name_in(const char *path)
{
    char *real = path ? realpath(path, NULL) : NULL,
         *name = real ? memory_copy_string(strrchr(real, '/') + 1) : NULL;
    free(real);
    return name;
}

bool command_lab_handouts(request *r, failure *why)
{
    const char *const *v = r->value;
    lab_list labs;
    roster students = {0};
    text notes = {0};
    char *own_labs = last_name_in(v[OPT_LABS]);
    bool ok = request_open_labs(r, r->words + 1, r->word_count - 1, &labs,
                                why) &&
              request_open_roster(r, r->words[0], &students, why),
         *by_path = memory_zeroed(labs.count + 1, sizeof(bool));
    for (size_t k = 0; ok && k + 1 < r->word_count; k++)
        by_path[k] = strchr(r->words[k + 1], '/');
    handout_job job = {.labs = &labs,
                       .roster = &students,
                       .course = v[OPT_COURSE] && *v[OPT_COURSE] ? v[OPT_COURSE]
                                                                 : NULL,
                       .paper = v[OPT_PAPER],
                       .labs_folder = own_labs,
                       .by_path = by_path,
                       .folder = v[OPT_OUTPUT] ? v[OPT_OUTPUT] : "handouts",
                       .report = print_progress};
    ok = ok && handouts_write(&job, &notes, why);
    print_notes(text_string(&notes));
    text_free(&notes);
    free(own_labs);
    free(by_path);
    roster_free(&students);
    lab_list_free(&labs);
    return ok;
}

bool command_lab_verify(request *r, failure *why)
{
    lab_list labs;
    bool opened = request_open_labs(r, r->words, r->word_count, &labs, why);
    size_t failed = 0;
    for (size_t k = 0; opened && k < labs.count; k++) {
        text report = {0};
        bool ok = lab_verify(labs.labs[k], &report, why);
        print_text("%s", text_string(&report));
        if (!ok)
            print_message("", why->message);
        failed += !ok;
        text_free(&report);
    }
    lab_list_free(&labs);
    return opened && (!failed || failure_set(why, why->kind,
                                             "%zu of the labs failed", failed));
}
