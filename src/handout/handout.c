/* LaTeX takes longer to start than to set a page. So the whole class is set in
 * one run, and each student's pages are then copied out of that. */
#include "handout/handout.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "handout/pdf_split.h"
#include "support/file.h"
#include "support/memory.h"
#include "support/names.h"
#include "support/process.h"

enum { HANDOUTS, KEYS, LARGEST_PDF = 1 << 30 };

typedef struct press {
    const handout_job *job;
    sweeper scratch;
    text tex[2];
    char *folders[2];
} press;

static void note_sharing(const handout_job *job, char **summaries, text *notes)
{
    size_t lab_count = job->labs->count, count = job->roster->count;
    for (size_t k = 0; k < lab_count; k++) {
        size_t sharing = variants_shared(summaries + k * count, count);
        if (sharing)
            text_addf(notes,
                      "In %s, %zu of the %zu students share their numbers with "
                      "another%s.\n",
                      job->labs->labs[k]->id, sharing, count,
                      job->course
                          ? ""
                          : "; --course CODE gives a class wider variants");
    }
}

static bool compose(press *p, bool letter, text *notes, failure *why)
{
    const handout_job *job = p->job;
    size_t lab_count = job->labs->count, total = lab_count * job->roster->count;
    char **summaries = (char **)memory_zeroed(total, sizeof(char *));
    bool ok = true;
    for (int kind = HANDOUTS; kind <= KEYS; kind++)
        handout_add_preamble(&p->tex[kind], letter);
    for (size_t n = 0; ok && n < total; n++) {
        const student *s = &job->roster->students[n / lab_count];
        assignment *theirs = assignment_open(
            job->labs->labs[n % lab_count],
            &(student_identity){s->id, job->course}, NOTATION_UNICODE, why);
        ok = theirs != NULL;
        for (int kind = HANDOUTS; ok && kind <= KEYS; kind++) {
            if (n % lab_count == 0)
                handout_begin_student(&p->tex[kind], s);
            handout_add_assignment(&p->tex[kind], job, n % lab_count, s, theirs,
                                   kind == KEYS);
            if (n % lab_count == lab_count - 1)
                handout_end_student(&p->tex[kind]);
        }
        summaries[n % lab_count * job->roster->count + n / lab_count] =
            ok ? memory_copy_string(theirs->summary) : NULL;
        assignment_free(theirs);
    }
    if (ok)
        note_sharing(job, summaries, notes);
    listing_free(&(listing){summaries, total});
    return ok;
}

static bool scratch_read(const press *p, const char *name, text *contents,
                         failure *why)
{
    char *path = text_format("%s/%s", p->scratch.folder, name);
    bool ok = file_read(path, LARGEST_PDF, contents, why);
    free(path);
    return ok;
}

static bool set_class(press *p, int kind, text *pdf, failure *why)
{
    text *tex = &p->tex[kind];
    char *source = text_format("%s/class.tex", p->scratch.folder),
         *path = text_format("%s/all-%s.pdf", p->folders[kind],
                             kind == KEYS ? "keys" : "handouts");
    process latex = {.argv =
                         (const char *[]){"pdflatex", "-no-shell-escape",
                                          "-interaction=nonstopmode",
                                          "-halt-on-error", "class.tex", NULL},
                     .scratch = &p->scratch,
                     .seconds = 120 + (double)tex->length / 1e4};
    text_add(tex, "\\end{document}\n");
    bool ok = file_replace(source, tex->bytes, tex->length, why) &&
              process_run(&latex, why);
    const char *error = strstr(text_string(&latex.output), "\n!");
    if (latex.missing)
        failure_set(why, FAILURE_SYSTEM,
                    "handouts need pdflatex: `sudo apt install "
                    "texlive-latex-recommended lmodern` on Debian or Ubuntu");
    else if (ok && latex.exit_code != 0)
        ok = failure_set(why, FAILURE_SYSTEM, "pdflatex failed on %s:%.300s",
                         path, error ? error : "");
    ok = ok && scratch_read(p, "class.pdf", pdf, why) &&
         file_replace(path, pdf->bytes, pdf->length, why);
    process_free(&latex);
    free(source);
    free(path);
    return ok;
}

static bool print_kind(press *p, int kind, failure *why)
{
    const roster *r = p->job->roster;
    text class = {0}, ranges = {0}, one = {0};
    pdf_pages pages = {0};
    bool ok = set_class(p, kind, &class, why) &&
              scratch_read(p, "pages.txt", &ranges, why) &&
              pdf_pages_read(&pages, &class, why);
    char *at = (char *)text_string(&ranges);
    for (const student *s = r->students; ok && s < r->students + r->count;
         s++) {
        size_t first = strtoul(at, &at, 10), last = strtoul(at, &at, 10);
        char *path = text_format("%s/%s-%s.pdf", p->folders[kind], s->stem,
                                 kind == KEYS ? "key" : "handout"),
             *line = text_format("%s: %s (%s)", path, s->name, s->id);
        text_clear(&one);
        ok = pdf_pages_copy(&pages, first, last, &one, why) &&
             file_replace(path, one.bytes, one.length, why);
        if (ok && kind == HANDOUTS)
            p->job->report(line);
        free(path);
        free(line);
    }
    pdf_pages_free(&pages);
    text_free(&class);
    text_free(&ranges);
    text_free(&one);
    return ok;
}

static bool make_folder(const char *folder, failure *why)
{
    return mkdir(folder, 0777) == 0 || errno == EEXIST ||
           failure_set(why, FAILURE_SYSTEM, "cannot create %s: %s", folder,
                       strerror(errno));
}

/* Beside the handouts' folder and not in it, so that it can be shared whole. A
 * folder called . has no name to add to. */
static char *keys_folder(const char *folder)
{
    int length = (int)strlen(folder);
    while (length > 0 && folder[length - 1] == '/')
        length--;
    return text_format("%.*s%ckeys", length, folder,
                       length == 0 || folder[length - 1] == '.' ? '/' : '-');
}

bool handouts_write(const handout_job *job, text *notes, failure *why)
{
    bool letter = job->paper && names_match(job->paper, "letter");
    if (job->paper && !letter && !names_match(job->paper, "a4"))
        return failure_set(why, FAILURE_BAD_INPUT, "--paper is a4 or letter");
    press p = {job, .folders = {memory_copy_string(job->folder),
                                keys_folder(job->folder)}};
    bool ok = sweeper_open(&p.scratch, why) && compose(&p, letter, notes, why);
    for (int kind = HANDOUTS; kind <= KEYS; kind++) {
        ok = ok && make_folder(p.folders[kind], why) &&
             print_kind(&p, kind, why);
        text_free(&p.tex[kind]);
    }
    char *last = text_format(
        "To print them all: %s/all-handouts.pdf. The keys are in %s.",
        p.folders[HANDOUTS], p.folders[KEYS]);
    if (ok)
        job->report(last);
    free(last);
    free(p.folders[HANDOUTS]);
    free(p.folders[KEYS]);
    sweeper_close(&p.scratch);
    return ok;
}
