#include "exercise/run.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "exercise/c_tokens.h"
#include "lab/variant.h"
#include "support/file.h"
#include "support/number.h"
#include "support/process.h"

/* The student's own variant, and others, so that a constant will not pass. */
enum { CASES = 4, SECONDS_TO_RUN = 3 };

typedef struct program {
    char *source; /* tangled; NULL if that failed */
    c_words code;
} program;

typedef struct trial {
    const assignment *cases[CASES];
    const char *name; /* of the student's file */
    sweeper scratch;
    program theirs, handed_out;
    exercise_result *result;
} trial;

bool exercise_hand_out(const lab *l, failure *why)
{
    if (!l->exercise || lstat(l->exercise, &(struct stat){0}) == 0)
        return true;
    if (strchr(l->exercise, '/'))
        return failure_set(
            why, FAILURE_BAD_INPUT,
            "%s: `exercise` must be a file in the lab's own folder",
            l->file.name);
    char *path = lab_path(l, l->exercise);
    text contents = {0};
    bool ok = file_read(path, 1 << 20, &contents, why) &&
              file_replace(l->exercise, contents.bytes, contents.length, why);
    text_free(&contents);
    free(path);
    return ok;
}

static bool build_step(process *tool, const char *package,
                       exercise_result *result, failure *why)
{
    tool->seconds = 60;
    bool ran = process_run(tool, why);
    result->lacks_tools = tool->missing;
    if (tool->missing)
        return failure_set(
            why, FAILURE_SYSTEM,
            "this lab needs %s: `sudo apt install %s` on Debian or Ubuntu",
            tool->argv[0], package);
    text_addf(&result->report, "%.6000s", text_string(&tool->errors));
    return ran &&
           (tool->exit_code == 0 ||
            failure_set(
                why, FAILURE_NO_ANSWER,
                "the exercise does not build yet; mend the first error above"));
}

/* Copies the file as plain UTF-8, since Notepad's forms would puzzle noweb. */
static bool copy_plain(const char *path, const char *copy, failure *why)
{
    lines in;
    text all = {0}, line = {0};
    bool ok = lines_open(&in, path, why);
    while (ok && all.length < (1 << 20) && lines_next(&in, &line, why))
        text_addf(&all, "%s\n", line.bytes);
    ok = ok && !in.failed &&
         (all.length < (1 << 20) ||
          failure_set(why, FAILURE_BAD_INPUT, "%s is over the limit of 1 MiB",
                      path)) &&
         file_replace(copy, all.bytes, all.length, why);
    lines_close(&in);
    text_free(&all);
    text_free(&line);
    return ok;
}

/* `program i` prints the value of question i's call in each case. */
static void add_main(text *source, const assignment *const cases[CASES])
{
    text_add(source, "\n#line 1 \"the kit's test of your functions\"\n#include "
                     "<stdio.h>\n#include <stdlib.h>\n"
                     "int main(int argc, char **argv)\n{\nint which = argc > 1 "
                     "? atoi(argv[1]) : -1;\n");
    for (size_t i = 0; i < cases[0]->count; i++)
        for (size_t k = 0; k < CASES && cases[0]->questions[i].call; k++)
            text_addf(source,
                      "if (which == %zu) printf(\"\\n@value %%.17g\\n\", "
                      "(double)(%s));\n",
                      i, cases[k]->questions[i].call);
    text_add(source, "return 0;\n}\n");
}

static bool tangle(const trial *t, const char *path, program *out,
                   exercise_result *result, failure *why)
{
    char *copy = text_format("%s/%s", t->scratch.folder, t->name),
         *relative = text_format("./%s", t->name);
    process tool = {.argv = (const char *[]){"notangle", "-L#line %L \"%F\"%N",
                                             "-Rexercise.c", relative, NULL},
                    .scratch = &t->scratch};
    bool ok =
        copy_plain(path, copy, why) && build_step(&tool, "noweb", result, why);
    if (strstr(text_string(&tool.errors), "undefined chunk"))
        text_add(&result->report,
                 "A chunk starts with its name, spelt exactly so, between << "
                 "and >>= at the very start of a line.\n");
    if (ok) {
        out->source = text_take(&tool.output);
        out->code = c_read(out->source);
    }
    process_free(&tool);
    free(copy);
    free(relative);
    return ok;
}

/* Without it, nothing is taken for unwritten. */
static void read_handed_out(trial *t)
{
    char *path = lab_path(t->cases[0]->lab, t->name);
    exercise_result unused = {0};
    tangle(t, path, &t->handed_out, &unused, &(failure){0});
    text_free(&unused.report);
    free(path);
}

static bool is_unwritten(const trial *t, const char *call)
{
    return c_adds_nothing(c_body(t->theirs.code, call),
                          c_body(t->handed_out.code, call));
}

static void add_name(text *report, const char *call, const char *after)
{
    text_addf(report, "%.*s%s", (int)strcspn(call, "( "), call, after);
}

/* What the compiler says is hard for a beginner, so plain words follow it,
 * where they will not scroll away. */
static void explain_errors(const trial *t)
{
    const assignment *p = t->cases[0];
    text plain = {0};
    c_add_traps(t->theirs.code, t->theirs.code, t->name, &plain);
    for (const assignment_question *q = p->questions;
         q < p->questions + p->count; q++)
        if (q->call && c_body(t->theirs.code, q->call).count == 0 &&
            is_unwritten(t, q->call))
            add_name(&plain, q->call,
                     ": Not written yet. Until it is, its chunk must keep the "
                     "line that it came with.\n");
    if (plain.length)
        text_addf(&t->result->report, "\nIn plain words:\n%s", plain.bytes);
    text_free(&plain);
}

static bool compile(const trial *t, failure *why)
{
    text source = {0};
    text_add(&source, t->theirs.source);
    add_main(&source, t->cases);
    process tool = {
        .argv = (const char *[]){"cc", "-std=c11", "-Wall",
                                 "-Werror=implicit-function-declaration",
                                 "-Werror=return-type", "-x", "c", "-", "-o",
                                 "program", "-lm", NULL},
        .input = source.bytes,
        .scratch = &t->scratch};
    bool ok = build_step(&tool, "gcc", t->result, why);
    if (!ok && !tool.missing)
        explain_errors(t);
    process_free(&tool);
    text_free(&source);
    return ok;
}

/* Whether it gave one value although the right ones differ. */
static bool is_constant(const trial *t, size_t i, const double *values)
{
    bool alike = true, should_differ = false;
    for (size_t k = 1; k < CASES; k++) {
        alike &= values[k] == values[0];
        should_differ |= strcmp(t->cases[k]->questions[i].call,
                                t->cases[0]->questions[i].call) != 0;
    }
    return alike && should_differ;
}

/* A cause in the code itself is certain, where a slip that fits the value is
 * only likely. Returns false, adding nothing, if there is none. */
static bool explain_by_code(const trial *t, size_t i, const double *values)
{
    const char *call = t->cases[0]->questions[i].call;
    c_words body = c_body(t->theirs.code, call);
    text *report = &t->result->report;
    int placeholder = c_placeholder(body, c_body(t->handed_out.code, call));
    bool constant = is_constant(t, i, values);
    if (constant && placeholder)
        text_addf(report,
                  "The line marked YOUR CODE (%s:%d) is still there, and "
                  "overrules yours. Delete it.\n",
                  t->name, placeholder);
    else if (c_add_traps(t->theirs.code, body, t->name, report))
        return true;
    else if (constant)
        text_add(report, "It gives that whatever its arguments are.\n");
    return constant;
}

static void read_values(const char *output, double values[CASES])
{
    for (size_t k = 0; k < CASES; k++) {
        output = output ? strstr(output, "\n@value ") : NULL;
        values[k] = output ? strtod(output += 8, NULL) : NAN;
    }
}

static void keep_answer(const trial *t, size_t i, const quantity *value)
{
    const unit *u = value->unit;
    snprintf(t->result->answer[i], sizeof t->result->answer[i], "%s%s%s",
             number_rounded(unit_from_si(u, value->si), 9).digits,
             *u->name ? " " : "", u->name);
}

/* Stops at the first case that is wrong. The student's own case is kept as an
 * answer if all are right, or if it shows a slip in the formula. */
static bool judge(const trial *t, size_t i, const double *values)
{
    text *report = &t->result->report;
    const task *own = &t->cases[0]->questions[i].task;
    const unit *u = unit_usual(own->line->dimension);
    for (size_t k = 0; k < CASES; k++) {
        quantity value = {values[k], u, false};
        verdict v = {0};
        if (!isfinite(value.si)) {
            text_add(report,
                     "gives no number: NaN, infinity or an early exit\n");
            explain_by_code(t, i, values);
            return false;
        }
        tutor_mark(&t->cases[k]->questions[i].task, &value, NULL, &v);
        if (v.correct)
            continue;
        text_addf(report, "is off: it gives %s in SI units for %s.\n",
                  number_rounded(value.si, 6).digits, t->cases[k]->summary);
        if (explain_by_code(t, i, values))
            return false;
        text_addf(report, "%s%s", v.mistake, *v.mistake ? "\n" : "");
        if (k == 0)
            keep_answer(t, i, &value);
        return false;
    }
    keep_answer(t, i, &(quantity){values[0], u, false});
    text_add(report, "is right\n");
    return true;
}

static bool run_question(const trial *t, size_t i)
{
    const char *call = t->cases[0]->questions[i].call;
    text *report = &t->result->report;
    number which = number_exact((double)i);
    process run = {.argv = (const char *[]){"./program", which.digits, NULL},
                   .scratch = &t->scratch,
                   .seconds = SECONDS_TO_RUN};
    failure why;
    double values[CASES];
    bool ran = process_run(&run, &why), right = false;
    read_values(text_string(&run.output), values);
    bool unwritten =
        is_unwritten(t, call) && (is_constant(t, i, values) ||
                                  c_body(t->theirs.code, call).count <
                                      c_body(t->handed_out.code, call).count);
    add_name(report, call, unwritten ? ": " : " ");
    if (unwritten)
        text_add(report, "Not written yet.\n");
    else if (run.timed_out)
        text_addf(report,
                  "was stopped after %d s, or for printing too much: look for "
                  "a loop that never ends\n",
                  SECONDS_TO_RUN);
    else if (!ran)
        text_addf(report, "could not be run: %s\n", why.message);
    else if (run.signal)
        text_addf(report, "crashed: %s\n", strsignal(run.signal));
    else
        right = judge(t, i, values);
    process_free(&run);
    return right;
}

static void program_free(program *p)
{
    free(p->source);
    free(p->code.word);
}

bool exercise_run(const assignment *p, const char *path,
                  exercise_result *result, failure *why)
{
    trial t = {.cases = {p}, .name = p->lab->exercise, .result = result};
    assignment *others[CASES] = {0};
    bool ok = sweeper_open(&t.scratch, why);
    *result = (exercise_result){.all_right = true};
    for (size_t k = 1; ok && k < CASES; k++) {
        variant v = variant_at(p->lab, false,
                               (variant_count(p->lab, false) - 1) * (k - 1) /
                                   (CASES - 2));
        t.cases[k] = others[k] = assignment_of_variant(&v, NOTATION_ASCII, why);
        ok = t.cases[k] != NULL;
    }
    if (ok)
        read_handed_out(&t);
    ok = ok && tangle(&t, path, &t.theirs, result, why) && compile(&t, why);
    for (size_t i = 0; ok && i < p->count; i++)
        if (p->questions[i].call && !run_question(&t, i))
            result->all_right = false;
    for (size_t k = 1; k < CASES; k++)
        assignment_free(others[k]);
    program_free(&t.theirs);
    program_free(&t.handed_out);
    sweeper_close(&t.scratch);
    return ok;
}

bool exercise_record(const assignment *p, const exercise_result *result,
                     const char *work_path, failure *why)
{
    for (size_t i = 0; i < p->count; i++)
        if (*result->answer[i] &&
            !work_answer(work_path, p, i, result->answer[i], false, why))
            return false;
    return true;
}
