#include "cli/check_working.h"

#include "cli/output.h"
#include "cli/tutoring.h"
#include "working/working.h"

static void print_as_json(const page_marks *m)
{
    json_t *faults = json_array(), *unread = json_array();
    for (const page_fault *f = m->faults;
         m->faults && f < m->faults + m->fault_count; f++)
        json_array_append_new(
            faults, json_pack("{s:i, s:o, s:o, s:o, s:o, s:o}", "line", f->line,
                              "quantity", json_text(f->quantity), "mistake",
                              json_text(*f->mistake ? f->mistake : NULL),
                              "yours", json_text(f->yours), "formula",
                              json_text(*f->right ? f->right : NULL), "finding",
                              json_text(f->finding)));
    for (int line = 1; line <= m->line_count; line++)
        if (m->unread[line])
            json_array_append_new(unread, json_integer(line));
    print_json(json_pack("{s:b, s:s, s:o, s:o, s:o}", "correct",
                         page_marks_are_correct(m), "verdict",
                         page_marks_verdict(m), "faults", faults, "unread",
                         unread, "notes", json_notes(text_string(&m->remarks))),
               "\n");
}

static void print_csv_row(int line, const char *verdict, const page_fault *f,
                          bool *is_first)
{
    cells row = {0};
    cells_number(&row, "line", line ? (double)line : NAN);
    cells_text(&row, "verdict", verdict);
    cells_text(&row, "quantity", f ? f->quantity : NULL);
    cells_text(&row, "mistake", f ? f->mistake : NULL);
    print_row(&row, *is_first);
    *is_first = false;
}

/* The first row is for the whole page. */
static void print_as_csv(const page_marks *m)
{
    bool is_first = true;
    print_csv_row(0, page_marks_verdict(m), NULL, &is_first);
    for (size_t k = 0; k < m->fault_count; k++)
        print_csv_row(m->faults[k].line, "wrong", &m->faults[k], &is_first);
    for (int line = 1; line <= m->line_count; line++)
        if (m->unread[line])
            print_csv_row(line, "unmarked", NULL, &is_first);
}

static void print_fault(const page_fault *f)
{
    text words = {0};
    print_text("\nLine %d: %s\n", f->line, f->quantity);
    text_addf(&words, "Yours: %s\n", f->yours);
    if (*f->right)
        text_addf(&words, "Right: %s\n", f->right);
    text_add(&words, f->finding);
    text_add_sentence(&words, "%s", f->mistake);
    print_wrapped(words.bytes, "  ");
    text_free(&words);
}

/* "3, 7-9, 12"; returns how many. */
static int add_unread(text *out, const page_marks *m)
{
    int count = 0;
    for (int line = 1; line <= m->line_count; line++) {
        if (!m->unread[line])
            continue;
        if (!m->unread[line - 1])
            text_addf(out, "%s%d", count ? ", " : "", line);
        else if (line == m->line_count || !m->unread[line + 1])
            text_addf(out, "-%d", line);
        count++;
    }
    return count;
}

static void print_rest(const page_marks *m)
{
    text words = {0}, unread = {0};
    int count = add_unread(&unread, m);
    if (m->right_names.length)
        text_addf(&words, "No fault in: %s.\n", m->right_names.bytes);
    if (count)
        text_addf(
            &words,
            "Not marked: line%s %s. I could not follow %s, or tell what %s. If "
            "a name "
            "is one of the kit's quantities, add --means NAME=QUANTITY.\n",
            count > 1 ? "s" : "", unread.bytes, count > 1 ? "them" : "it",
            count > 1 ? "they are" : "it is");
    if (m->wanted.length && (count || !m->has_result || m->asks_for_more))
        text_addf(&words,
                  "To have more marked, print these at one T and P, as name = "
                  "value, and "
                  "check that page: %s.\n",
                  m->wanted.bytes);
    text_add(&words, text_string(&m->remarks));
    if (words.length) {
        words.bytes[--words.length] = '\0';
        print_text("\n");
        print_wrapped(words.bytes, "");
    }
    text_free(&words);
    text_free(&unread);
}

static void print_for_people(const problem *p, const page_marks *m)
{
    print_problem(p);
    if (m->fault_count > 1)
        print_text(
            "Not right: %zu faults. The one that matters most is first.\n",
            m->fault_count);
    else if (m->fault_count)
        print_text("Not right: one fault.\n");
    else if (!page_marks_are_correct(m))
        print_text(
            m->right_names.length
                ? "I found no fault, but could not mark the whole page.\n"
                : "I found nothing on this page that I could mark.\n");
    else
        print_text(m->is_close ? "Right, to the figures that you carried.\n"
                               : "Right.\n");
    for (size_t k = 0; k < m->fault_count; k++)
        print_fault(&m->faults[k]);
    print_rest(m);
}

bool command_check_working(request *r, failure *why)
{
    text page = {0};
    page_marks marks = {0};
    if (!working_read(r->value[OPT_WORKING], &page, why)) {
        text_free(&page);
        return false;
    }
    page_task task = {text_string(&page), &r->problem, r->value[OPT_MEANS],
                      (r->value[OPT_TC] && r->value[OPT_PC]) ||
                          (r->value[OPT_A] && r->value[OPT_B])};
    bool ok = working_mark(&task, &marks, why);
    if (ok && r->format == FORMAT_JSON)
        print_as_json(&marks);
    else if (ok && r->format == FORMAT_CSV)
        print_as_csv(&marks);
    else if (ok)
        print_for_people(&r->problem, &marks);
    if (ok && marks.fault_count)
        ok = failure_set(why, FAILURE_NO_ANSWER, "%s", "");
    page_marks_free(&marks);
    text_free(&page);
    return ok;
}
