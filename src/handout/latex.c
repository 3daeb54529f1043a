/* What a handout and a key say, in LaTeX. */
#include <stdlib.h>
#include <string.h>

#include "handout/handout.h"
#include "handout/plain_to_latex.h"
#include "handout/solution.h"
#include "support/latex.h"
#include "support/shell.h"

/* A student's pages start on a fresh sheet, even when both sides are printed.
 */
void handout_add_preamble(text *tex, bool letter)
{
    text_addf(tex, "\\documentclass[10pt,%s]{article}\n",
              letter ? "letterpaper" : "a4paper");
    text_add(
        tex,
        "\\usepackage[T1]{fontenc}\\usepackage{lmodern,amsmath}\n"
        "\\usepackage[margin=2.2cm]{geometry}\n"
        "\\pdfobjcompresslevel0 "
        "\\parindent0pt\\parskip5pt\\sloppy\\raggedbottom\n"
        "\\newwrite\\pages\\immediate\\openout\\pages=pages.txt\n"
        "\\newcount\\first\\def\\who{}\\makeatletter\n"
        "\\def\\ps@own{\\def\\@oddfoot{\\small\\who\\hfil page "
        "\\the\\numexpr\\c@page-\\first+1\\relax}}\\pagestyle{own}\n"
        "\\def\\student#1{\\gdef\\who{#1}\\global\\first\\c@page}\n"
        "\\def\\done{\\clearpage\\immediate\\write\\pages{\\the\\first\\space"
        "\\the\\numexpr\\c@page-1\\relax}%\n"
        "\\ifodd\\c@page\\else\\thispagestyle{empty}\\null\\clearpage\\fi}\n"
        "\\def\\typed#1{\\par\\nopagebreak{"
        "\\parskip2pt\\leftskip1em\\rightskip0pt plus1fil"
        "\\small\\ttfamily\\hyphenpenalty10000\\exhyphenpenalty10000 "
        "#1\\par}}\n"
        "\\def\\is#1{\\penalty0\\ "
        "$\\displaystyle=\\if\\relax\\detokenize{#1}\\relax\\;\\else\\,#1\\fi$"
        "\\nobreak}\n"
        "\\def\\working#1#2{\\par{"
        "\\small\\parskip2pt\\lineskip3pt\\lineskiplimit3pt"
        "\\rightskip0pt plus1fil\\hangindent2em\\leavevmode#1"
        "\\if\\relax#2\\relax\\else\\quad(#2)\\fi\\par}}\n"
        "\\makeatother\\begin{document}\n");
}

void handout_begin_student(text *tex, const student *s)
{
    text_add(tex, "\\student{");
    latex_add(tex, s->id);
    text_add(tex, "}\n");
}

void handout_end_student(text *tex)
{
    text_add(tex, "\\done\n");
}

typedef void adder(text *tex, const char *utf8);

static void add_between(text *tex, const char *before, adder *add,
                        const char *words, const char *after)
{
    if (!words)
        return;
    text_add(tex, before);
    add(tex, words);
    text_add(tex, after);
}

static bool is_printable(const char *words)
{
    latex_lacks lacks = latex_lacks_in(words);
    return !lacks.character && !lacks.accent;
}

/* `whole` has the student's ID, course and name in it. */
static void add_command(text *tex, const handout_job *job, size_t k,
                        const char *verb, const student *whole)
{
    text command = {0};
    char *lab = text_format("%s%s", job->by_path[k] ? "./" : "",
                            job->labs->labs[k]->id);
    text_add(&command, "eoslab");
    if (verb) {
        text_addf(&command, " lab %s", verb);
        shell_add_word(&command, lab);
    }
    shell_add_option(&command, "--labs",
                     !job->by_path[k] ? job->labs_folder
                     : verb           ? NULL
                                      : lab);
    if (whole) {
        shell_add_option(&command, "--id",
                         is_printable(whole->id) ? whole->id : "YOUR-ID");
        shell_add_option(&command, "--course", job->course);
        shell_add_option(&command, "--name",
                         is_printable(whole->name) ? whole->name : NULL);
    }
    add_between(tex, whole ? "\\typed{" : "\\texttt{", latex_add, command.bytes,
                "}");
    text_free(&command);
    free(lab);
}

static void add_directions(text *tex, const handout_job *job, size_t k,
                           const student *s)
{
    const lab *l = job->labs->labs[k];
    text_add(tex, "\\textbf{To start,} ");
    add_between(tex, "go to where you put your instructor's folder \\texttt{",
                latex_add, job->by_path[k] ? l->id : job->labs_folder,
                "}, and ");
    text_add(tex, "type this exactly, since it selects your own numbers:");
    add_command(tex, job, k, "start", s);
    text_add(tex, "\nThen run ");
    add_command(tex, job, k, NULL, NULL);
    text_add(
        tex,
        ", press \\texttt{l}, and answer on the screen. Or type your answers "
        "into the file \\texttt{eoslab-work.txt}, and check them with ");
    add_command(tex, job, k, "mark", NULL);
    text_add(tex,
             ". Your first tries and hints are recorded.\n\n"
             "\\textbf{To hand in,} send that one file, "
             "\\texttt{eoslab-work.txt}, from your "
             "home folder, as it is: plain text. It holds all your labs.\\par"
             "\\nointerlineskip\\rule{\\linewidth}{.4pt}\\par\n");
}

static void add_question(text *tex, const assignment *p,
                         const assignment_question *q, solution *so_far)
{
    text answer = {0}, terms = {0};
    add_between(tex,
                q->question->is_prediction ? "\\item \\emph{Predict first.} "
                                           : "\\item ",
                plain_to_latex, q->ask, "\n");
    assignment_add_terms(q, &terms);
    add_between(tex, "\\mbox{\\emph{(", latex_add, terms.bytes, ")}}\n");
    for (size_t k = 0; k < q->question->choice_count; k++) {
        text_addf(
            tex, "\\par\\nopagebreak\\vspace{-\\parskip}\\hangindent1.5em %c)~",
            'a' + (int)k);
        add_between(tex, "", plain_to_latex, q->choice[k], "\n");
    }
    add_between(tex, "\\par\\nopagebreak\\smallskip\\texttt{", latex_add,
                q->question->name, " =} ");
    if (so_far) {
        q->kind->add_key(q, &answer);
        size_t letter = q->question->choice_count ? strlen("a) ") : 0;
        text_addf(tex, "{\\bfseries\\boldmath %.*s", (int)letter, answer.bytes);
        add_between(tex, "", plain_to_latex, answer.bytes + letter, "}\n");
        solution_add(tex, p, q, so_far);
        add_between(tex, "\\par ", plain_to_latex,
                    letter ? q->why[q->correct] : NULL, "\n");
        add_between(tex, "\\par ", plain_to_latex, q->explain, "\n");
    } else {
        add_between(tex, "\\rule{4cm}{.4pt} ", latex_add, q->task.unit.name,
                    "\n");
    }
    text_free(&answer);
    text_free(&terms);
}

void handout_add_assignment(text *tex, const handout_job *job, size_t lab_index,
                            const student *s, const assignment *p, bool is_key)
{
    solution so_far = {0};
    add_between(tex,
                is_key ? "\\clearpage\\section*{\\boldmath Key: "
                       : "\\clearpage\\section*{\\boldmath ",
                plain_to_latex, p->title, "}\n");
    add_between(tex, "", latex_add, s->name, " ");
    add_between(tex, "(", latex_add, s->id, ")\\hfill ");
    add_between(tex, "", latex_add, job->course, ", ");
    add_between(tex, "lab \\texttt{", latex_add, p->lab->id, "}");
    add_between(tex, ", ", latex_add, p->lab->minutes, " minutes");
    text_add(tex, "\n\n");
    if (!is_key) {
        add_directions(tex, job, lab_index, s);
        add_between(tex, "\\textbf{Aims.} ", plain_to_latex, p->aims, "\n\n");
    }
    add_between(tex, "\\textbf{Given.} ", plain_to_latex, p->statement,
                "\n\\begin{enumerate}\n");
    for (size_t i = 0; i < p->count; i++)
        add_question(tex, p, &p->questions[i], is_key ? &so_far : NULL);
    text_add(tex, "\\end{enumerate}\n");
    add_between(tex, "\\textbf{In closing.} ", plain_to_latex,
                is_key ? p->closing : NULL, "\n");
    free((void *)so_far.lines);
}
