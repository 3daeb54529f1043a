#include "cli/tutoring.h"

#include <stdlib.h>
#include <string.h>

#include "cli/output.h"
#include "problem/parse.h"
#include "problem/solve.h"
#include "problem/warnings.h"
#include "support/memory.h"
#include "tutor/search_fault.h"

void request_note_solution(request *r, sheet *s)
{
    const problem *p = &r->problem;
    const overall_state *out =
        s->is.process ? reference_out(s->reference, (place){0}) : NULL;
    text notes = {0};
    warnings_on_solution(p, out ? out->T : 0, &notes);
    print_notes(text_string(&notes));
    text_add(&r->notes, text_string(&notes));
    text_free(&notes);
}

void print_problem(const problem *p)
{
    text process = {0};
    print_summary(p);
    if (!givens_has_process(&p->given))
        return;
    problem_add_process(p, &process);
    print_wrapped(process.bytes, "");
    text_free(&process);
}

/* A value at the student's Psat may be of a line that the sheet does not have.
 */
static const sheet_line *line_given(const task *t, const char *name,
                                    const char *typed, failure *why)
{
    sheet *s = t->walk->sheet;
    const sheet_line *line = sheet_line_named(s, name);
    return line && search_is_asked_about(t->line, line)
               ? line
               : tutor_which_line(s, name, typed, why);
}

bool request_given_values(const request *r, const task *t, answer_set *own,
                          failure *why)
{
    char *copy =
             memory_copy_string(r->value[OPT_GIVEN] ? r->value[OPT_GIVEN] : ""),
         *list = copy;
    bool ok = true;
    for (char *name, *typed; ok && problem_next_pair(&list, &name, &typed);) {
        answer c;
        typed = typed ? typed : "";
        const sheet_line *line = line_given(t, name, typed, why);
        if (line)
            c = answer_unknown(line);
        ok = line &&
             (strcmp(typed, "none") == 0 || answer_read(&c, line, typed, why));
        if (ok && own->count == COUNT_OF(own->of))
            ok = failure_set(why, FAILURE_BAD_INPUT,
                             "there are more than %zu values", own->count);
        if (ok)
            answer_set_put(own, &c);
    }
    free(copy);
    return ok || failure_set(why, why->kind, "--given: %s", why->message);
}

void print_next_step(const task *t, const verdict *v, const char *for_hint)
{
    text words = {0};
    if (v->doubts_constants)
        text_add(&words,
                 "To use your own constants, add --Tc, --Pc and --omega. ");
    tutor_add_question(t, v, &words);
    if (v->ask)
        text_addf(&words,
                  " Run this again with --given %s=VALUE added (or =none, if "
                  "you have no such value).",
                  v->ask->name);
    else if (!v->correct && !v->is_close && !*v->mistake)
        text_addf(&words, "For a hint, %s.", for_hint);
    if (words.length)
        print_wrapped(words.bytes, "");
    text_free(&words);
}
