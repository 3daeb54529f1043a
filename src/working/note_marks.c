#include "working/note_marks.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "attempt/rounding.h"
#include "sheet/line_unit.h"
#include "support/memory.h"
#include "support/number.h"
#include "support/words.h"
#include "tutor/answer_text.h"
#include "working/names.h"
#include "working/page_units.h"
#include "working/search.h"

/* So many times out, a letter such as q is likelier to mean something else. */
#define FAR_OUT 3
/* Looking for a cause takes milliseconds, and nobody reads more than these. */
enum { MOST_NAMED = 20 };
/* In ln φ: a search that leaves more has not come near its end. */
#define LOOSEST_TOLERANCE 0.05

typedef struct note {
    const stated_value *stated;
    page_name name;
    answer value; /* its line is NULL if it has none, or could not be read */
    double typed; /* the number itself */
    enum { UNREAD, TRIAL, RIGHT, CLOSE, FAULTY } is;
    double expected; /* SI, from the page's own values */
} note;

typedef struct note_marker {
    const note_part *part;
    sheet *sheet;
    attempt *own, *exact;
    slip_list variants;
    page_units units;
    page_system system; /* of bare numbers that fit no line; 0 where unknown */
    note *notes;
    size_t count;
    int figures; /* the fewest that the page works to */
} note_marker;

bool note_value_read(const sheet_line *line, const char *typed, answer *c)
{
    walk w = {.sheet = line->row->sheet};
    task t = {.walk = &w, .line = line, .tolerance = USUAL_TOLERANCE};
    const char *remark;
    char *tidy = answer_text_tidy(&t, typed, &remark);
    bool ok = answer_text_read(&t, tidy, c) && isfinite(c->value.si);
    free(tidy);
    return ok;
}

static bool is_named(const sheet_line *line, const char *names)
{
    return word_in_list(line->name, names);
}

static bool is_root(const sheet_line *line)
{
    return line->row->kind->range == ABOVE_B;
}

/* Half a unit in the last figure. Two figures are taken at their word. */
static double resolution_of(const note *n, double si)
{
    int figures =
        n->value.figures >= 2 ? n->value.figures : ANSWER_LEAST_FIGURES;
    double size =
        n->value.value.bare ? fabs(si / n->typed) : n->value.value.unit->scale;
    return isnormal(n->typed) ? size * number_last_place(n->typed, figures) / 2
                              : 0;
}

/* A bare number is taken in whichever unit suits it best. */
static double si_near(const note_marker *m, const note *n,
                      const sheet_line *line, double si)
{
    if (!n->value.value.bare || dimension_is_number(line->dimension))
        return n->value.value.si;
    const unit *celsius = unit_named(TEMPERATURE, "C");
    if (line->dimension == TEMPERATURE &&
        fabs(unit_to_si(celsius, n->typed) - si) < 1)
        return unit_to_si(celsius, n->typed);
    if (line->dimension == PRESSURE &&
        !line->given) { /* lest 1 % pass for atm */
        double size = m->system.P > 0 ? m->system.P : 1;
        return n->typed * size *
               pow(10, round(log10(fabs(si / n->typed / size))));
    }
    return n->typed * page_unit_nearest(&m->units, line->dimension,
                                        is_named(line, "b"), n->typed, si);
}

/* RIGHT, CLOSE or FAULTY. */
static int fit_to(note_marker *m, const note *n, const sheet_line *line,
                  attempt *a)
{
    double expected = attempt_value(a, line),
           si = si_near(m, n, line, expected);
    double gap = fabs(si - expected), resolution = resolution_of(n, si);
    if (gap <= tolerance_of(m->sheet, line, expected, USUAL_TOLERANCE) &&
        (!line->given ||
         gap <= fmax(2 * resolution, USUAL_TOLERANCE / 5 * fabs(si))))
        return RIGHT;
    if (gap <= resolution)
        return n->value.figures >= ANSWER_LEAST_FIGURES ? RIGHT : CLOSE;
    if (!isfinite(gap) || line->given)
        return FAULTY;
    double searched = is_named(line, "Psat") ? PSAT_DIFFERS * expected : 0;
    return gap <= resolution +
                       fmax(searched, rounding_of(a, line, m->figures).spread)
               ? CLOSE
               : FAULTY;
}

/* By the page's own values, by the right ones, or by another book's formula. */
static int fit_of(note_marker *m, const note *n, const sheet_line *line)
{
    int fit = fit_to(m, n, line, m->own);
    for (size_t k = 0; k < m->variants.count && fit == FAULTY; k++) {
        attempt_slip(m->own, m->variants.slips[k], NULL);
        fit = fit_to(m, n, line, m->own);
        attempt_slip(m->own, NULL, NULL);
    }
    double right = sheet_value(m->sheet, line);
    return fit == FAULTY && !line->given &&
                   fabs(si_near(m, n, line, right) - right) <=
                       tolerance_of(m->sheet, line, right, USUAL_TOLERANCE)
               ? RIGHT
               : fit;
}

static const note *note_for(const note_marker *m, const sheet_line *line)
{
    for (size_t k = m->count; line && k-- > 0;)
        if (m->notes[k].value.line == line && m->notes[k].is >= RIGHT)
            return &m->notes[k];
    return NULL;
}

/* A name with no phase means the one that it fits; failing that, the one whose
 * root the page has; failing that, the nearer. */
static const sheet_line *line_of_phase(note_marker *m, const note *n)
{
    sheet *s = m->sheet;
    const sheet_line *named = n->value.line, *best = named;
    if (n->name.has_phase || !s->is.pure || named->row->phases != PHASE_COUNT)
        return named;
    const sheet_row *Z = sheet_row_of(s, "Z");
    const sheet_line *choices[] = {
        sheet_line_at(s, named->row, (place){.phase = VAPOUR}),
        sheet_line_at(s, named->row, (place){.phase = LIQUID}),
        is_root(named) ? sheet_line_named(s, "Z_middle") : NULL};
    double least = INFINITY;
    for (size_t k = 0; k < COUNT_OF(choices); k++) {
        double expected = choices[k] ? attempt_value(m->own, choices[k]) : NAN;
        if (!choices[k] || !isfinite(expected))
            continue;
        if (fit_of(m, n, choices[k]) != FAULTY && !note_for(m, choices[k]))
            return choices[k];
        double si = si_near(m, n, named, expected);
        double distance = fabs(si - expected) / (fabs(si) + fabs(expected));
        if (!is_root(named) && Z &&
            note_for(m, sheet_line_at(s, Z, choices[k]->at)))
            distance -= 1;
        if (k < 2 && distance < least) {
            least = distance;
            best = choices[k];
        }
    }
    return best;
}

/* Only the last of an iteration's values is its answer. */
static bool is_stated_again(const note_marker *m, const note *n)
{
    for (const note *later = n + 1; later < m->notes + m->count; later++)
        if (later->name.line == n->name.line && later->value.line &&
            later->name.has_phase == n->name.has_phase)
            return true;
    return false;
}

static bool can_be_marked(const note_marker *m, const sheet_line *line)
{
    const sheet *s = m->sheet;
    return !(m->part->lacks_P && line->row->uses_P) &&
           !(m->part->lacks_T && row_uses(line->row, s->T));
}

/* Where a difference may have an honest cause that the page does not show. */
static bool may_differ(note_marker *m, const note *n, const sheet_line *line)
{
    const sheet_row *row = line->row;
    double ratio = si_near(m, n, line, n->expected) / n->expected;
    bool is_near = fabs(ratio - 1) < TABLES_DIFFER ||
                   (row->kind == &value_kinds[VALUE_SIGNED] &&
                    fabs(n->typed - n->expected) < TABLES_DIFFER);
    bool has_C = false; /* and so an A and a B of Antoine's, or of Cp */
    for (size_t k = 0; k < m->count; k++)
        has_C |= strcmp(m->notes[k].stated->name, "C") == 0;
    if (!isfinite(n->expected) || n->name.is_loose ||
        (has_C && is_named(line, "A B")))
        return true;
    if (line->given)
        return is_named(line, "T P") || row->constant == GAS_CONSTANT
                   ? false
                   : !is_named(line, "Tc Pc omega") ||
                         (is_near && !m->part->task->constants_given);
    if (word_in_list(n->stated->name, "q I h s f m") && !n->name.told)
        return !(ratio > 1.0 / FAR_OUT && ratio < FAR_OUT);
    if (word_in_list(row->entry.table,
                     "state process")) /* Cp differs by book */
        return is_near ||
               is_named(line,
                        "enthalpy entropy internal_energy H_ideal S_ideal");
    return row->entry.role == LINE_SOLVED && !is_root(line) &&
           !is_named(line, "Psat") && is_near;
}

static void learn_unit(note_marker *m, const note *n, double si)
{
    const sheet_line *line = n->value.line;
    if (n->is != FAULTY && line->dimension == PRESSURE && m->system.P == 0)
        m->system.P = si / n->typed;
    if (n->is != FAULTY && line->dimension == MOLAR_VOLUME && m->system.V == 0)
        m->system.V = si / n->typed;
}

static void mark_note(note_marker *m, note *n)
{
    const sheet_line *line = n->value.line = line_of_phase(m, n);
    if (!line || !can_be_marked(m, line))
        return;
    attempt_give(m->own, line, NAN);
    n->expected = attempt_value(m->own, line);
    n->is = fit_of(m, n, line);
    if (n->is == FAULTY && is_stated_again(m, n)) {
        n->is = is_root(line) || line->dimension == MOLAR_VOLUME ||
                        is_named(line, "Psat")
                    ? TRIAL
                    : UNREAD;
        return;
    }
    double si = si_near(m, n, line, n->expected),
           size = page_system_unit(m->system, line->dimension);
    if (n->is == FAULTY && may_differ(m, n, line))
        n->is = UNREAD;
    else if (n->is == FAULTY && n->value.value.bare && size > 0 &&
             line->dimension != TEMPERATURE &&
             !dimension_is_number(line->dimension) &&
             line->row->constant != GAS_CONSTANT)
        si = fabs(log(n->typed * size / si)) < log(FAR_OUT * 100)
                 ? n->typed * size
                 : si;
    if (n->is == UNREAD && !(fabs(si / n->expected - 1) < 1.0 / FAR_OUT))
        return;
    attempt_give_rounded(m->own, line, si, resolution_of(n, si));
    n->value.value.si = si;
}

/* A name that is no line's is the line that it equals. */
static void place_by_value(note_marker *m, note *n)
{
    const sheet *s = m->sheet;
    for (const sheet_line *line = s->lines;
         line < s->lines + s->count && n->is == UNREAD; line++) {
        bool is_plain = line->row->entry.role != LINE_SOLVED || is_root(line) ||
                        polynomial_power_of(line->row) >= 0;
        if (!*line->name || !is_plain || s->is.blend ||
            !can_be_marked(m, line) || isnan(sheet_value(m->sheet, line)) ||
            !note_value_read(line, n->stated->value, &n->value))
            continue;
        n->typed = unit_from_si(n->value.value.unit, n->value.value.si);
        double expected = attempt_value(m->own, line),
               si = si_near(m, n, line, expected);
        if (n->value.figures >= ANSWER_LEAST_FIGURES &&
            fabs(si - expected) <=
                fmax(resolution_of(n, si), USUAL_TOLERANCE / 5 * fabs(si))) {
            n->is = RIGHT;
            n->value.value.si = si;
        }
    }
    n->value.line = n->is == RIGHT ? n->value.line : NULL;
}

/* `a` is the line that the page calls a. Returns how many notes are faulty. */
static size_t mark_notes(note_marker *m, const note *as_read,
                         const sheet_line *a)
{
    size_t faults = 0;
    attempt_close(m->own);
    m->own = attempt_open(m->sheet);
    attempt_keep_phases(m->own, true);
    memcpy(m->notes, as_read, m->count * sizeof *m->notes);
    for (note *n = m->notes; n < m->notes + m->count; n++)
        if (a && n->value.line && is_named(n->value.line, "a") &&
            strcmp(n->stated->name, "a") == 0)
            n->value.line = a;
    for (int row = 0; row < m->sheet->row_count; row++)
        for (note *n = m->notes; n < m->notes + m->count; n++)
            if (n->value.line && n->value.line->row->index == row &&
                n->is == UNREAD)
                mark_note(m, n);
    for (size_t k = 0; k < m->count; k++)
        faults += m->notes[k].is == FAULTY;
    return faults;
}

/* Other books' a is this one's a_c, or Redlich and Kwong's own. */
static void mark_in_best_reading(note_marker *m, const note *as_read)
{
    const sheet_line *readings[] = {sheet_line_named(m->sheet, "a"),
                                    sheet_line_named(m->sheet, "ac"),
                                    sheet_line_named(m->sheet, "a_rk")};
    const sheet_line *best = readings[0];
    size_t fewest = mark_notes(m, as_read, best);
    const note *a = note_for(m, best);
    if (!best || !a || a->is != FAULTY)
        return;
    for (size_t k = 1; k < COUNT_OF(readings); k++) {
        answer c;
        if (!readings[k] || !note_value_read(readings[k], a->stated->value, &c))
            continue;
        size_t faults = mark_notes(m, as_read, readings[k]);
        best = faults < fewest ? readings[k] : best;
        fewest = faults < fewest ? faults : fewest;
    }
    mark_notes(m, as_read, best);
}

static void read_notes(note_marker *m, const meanings *told, note *notes)
{
    const note_part *part = m->part;
    for (size_t k = 0; k < part->end; k++) {
        const stated_value *v = &part->page->values[k];
        note n = {.stated = v, .name = page_name_of(m->sheet, told, v->name)};
        const sheet_line *line = n.name.is_per_kelvin ? NULL : n.name.line,
                         *rk = sheet_line_named(m->sheet, "a_rk");
        if (k < part->first &&
            (!line || line->row->uses_P || line->row == m->sheet->P ||
             (k < part->first_at_T && row_uses(line->row, m->sheet->T))))
            continue;
        const unit *u = n.name.told ? n.name.told->unit : NULL;
        char *typed = text_format(
            "%s %s", v->value, u && quantity_is_bare(v->value) ? u->name : "");
        if (line && !note_value_read(line, typed, &n.value) &&
            !(rk && is_named(line, "a") &&
              note_value_read(rk, typed, &n.value)))
            n.value.line = NULL;
        free(typed);
        if (n.value.line) {
            n.typed = unit_from_si(n.value.value.unit, n.value.value.si);
            double right = sheet_value(m->sheet, line),
                   si = si_near(m, &n, line, right);
            if (n.value.value.bare && is_named(line, "P Pc b") &&
                fabs(si / right - 1) < TABLES_DIFFER)
                learn_unit(m, &n, si);
            if (!line->given && n.value.figures >= ANSWER_LEAST_FIGURES &&
                n.value.figures < m->figures)
                m->figures = n.value.figures;
        }
        notes[m->count++] = n;
    }
}

/* The liquid's and the vapour's value of a line, as the page has them. */
static bool pair_of(const note_marker *m, const char *symbol, double pair[2])
{
    const sheet_row *row = sheet_row_of(m->sheet, symbol);
    pair[0] = pair[1] = NAN;
    for (const note *n = m->notes; n < m->notes + m->count; n++)
        if (n->value.line && n->value.line->row == row && n->name.has_phase)
            pair[n->name.line->at.phase == VAPOUR] = n->typed;
    return !isnan(pair[0] + pair[1]);
}

static bool has_one_root(const note_marker *m)
{
    double pair[2];
    return (pair_of(m, "Z", pair) || pair_of(m, "V", pair)) &&
           fabs(pair[0] / pair[1] - 1) < USUAL_TOLERANCE;
}

static void describe_search(note_marker *m, const note *n, page_fault *fault,
                            page_marks *marks)
{
    search_end end = {.T = m->sheet->problem->T,
                      .P = n->value.value.si,
                      .Psat = n->expected,
                      .gap = NAN};
    double pair[2];
    if (pair_of(m, "\\ln\\phi", pair))
        end.gap = pair[0] - pair[1];
    else if (pair_of(m, "\\phi", pair) || pair_of(m, "f", pair))
        end.gap = log(pair[0] / pair[1]);
    const sheet_row *guesses[] = {sheet_row_of(m->sheet, "P_A"),
                                  sheet_row_of(m->sheet, "P_S")};
    bool is_guess = false,
         is_at_Psat = fabs(m->sheet->problem->P / end.P - 1) < USUAL_TOLERANCE;
    for (size_t k = 0; k < COUNT_OF(guesses); k++)
        is_guess |= guesses[k] &&
                    fabs(attempt_value(m->own, row_first_line(guesses[k])) -
                         end.P) <= 2 * resolution_of(n, end.P);
    if (has_one_root(m))
        end.fault = SEARCH_ONE_ROOT;
    else if (is_at_Psat && fabs(end.gap) > USUAL_TOLERANCE)
        end.fault = is_guess                            ? SEARCH_GUESS_KEPT
                    : fabs(end.gap) < LOOSEST_TOLERANCE ? SEARCH_LOOSE
                                                        : SEARCH_UNFINISHED;
    marks->asks_for_more |= end.fault == SEARCH_UNEXPLAINED;
    if (end.fault == SEARCH_UNEXPLAINED)
        page_marks_add_name(
            &marks->wanted,
            "Z_liquid, Z_vapour, phi_liquid, phi_vapour (at your Psat)");
    search_describe(&end, fault);
}

/* On the page's last line, if this alone were out by as much. */
static double effect_of(note_marker *m, const note *n)
{
    const sheet_line *last = n->value.line;
    for (const note *other = m->notes; other < m->notes + m->count; other++)
        if (other->is >= RIGHT && other->value.line &&
            other->value.line->row->index > last->row->index &&
            other->value.line->row->entry.role != LINE_GIVEN &&
            !is_named(other->value.line, "Pr q"))
            last = other->value.line;
    double right = sheet_value(m->sheet, last);
    attempt_give(m->exact, n->value.line,
                 sheet_value(m->sheet, n->value.line) * n->value.value.si /
                     n->expected);
    double moved = attempt_value(m->exact, last);
    attempt_give(m->exact, n->value.line, NAN);
    return isfinite(moved)
               ? fabs(moved - right) / fmax(fabs(moved), fabs(right))
               : 1;
}

static void add_fault(note_marker *m, const note *n, page_marks *marks)
{
    const sheet_line *line = n->value.line;
    page_fault fault = {.line = n->stated->line};
    text_put(fault.yours, sizeof fault.yours, n->stated->written);
    page_fault_describe(&fault, line);
    if (is_named(line, "Psat")) {
        describe_search(m, n, &fault, marks);
        page_marks_add_fault(marks, &fault);
        return;
    }
    answer_set *own = memory_zeroed(1, sizeof *own);
    for (const note *other = m->notes; other < m->notes + m->count; other++)
        if (other->is >= RIGHT && other->value.line &&
            other->value.line->row->index < line->row->index)
            answer_set_put(own, &other->value);
    if (!line->given && marks->fault_count < MOST_NAMED)
        page_fault_name_slip(&fault, &n->value, own);
    free(own);
    shown expected = line_show(line, n->expected);
    if (n->value.value.bare)
        snprintf(expected.text, sizeof expected.text, "%s",
                 number_rounded(n->expected * n->typed / n->value.value.si, 5)
                     .digits);
    else
        expected = show_in(n->expected, *n->value.value.unit);
    snprintf(fault.finding, sizeof fault.finding,
             line->given ? "The problem has %s."
             : is_root(line)
                 ? "It is not that root of the cubic: with your own values "
                   "above, the root is %s."
                 : "With your own values above, the formula gives %s.",
             expected.text);
    fault.effect = effect_of(m, n);
    page_marks_add_fault(marks, &fault);
}

static void report(note_marker *m, page_marks *marks)
{
    const note *Psat = note_for(m, sheet_line_named(m->sheet, "Psat"));
    bool is_trapped = Psat && Psat->is == FAULTY && has_one_root(m);
    for (note *n = m->notes; n < m->notes + m->count; n++) {
        if (!n->name.line || n->name.is_loose)
            place_by_value(m, n);
        if (n->stated < &m->part->page->values[m->part->first] ||
            (is_trapped && n->name.has_phase))
            continue;
        if (!n->value.line) {
            marks->unread[n->stated->line] = true;
            continue;
        }
        if (n->is == UNREAD && n->value.line->given &&
            is_named(n->value.line, "Tc Pc omega"))
            text_add_once(&marks->remarks, "%s", OTHER_TABLES_CONSTANTS);
        else if (n->is == UNREAD)
            marks->unread[n->stated->line] = true;
        else if (n->is == FAULTY)
            add_fault(m, n, marks);
        else if (n->is != TRIAL)
            page_marks_add_name(&marks->right_names, n->value.line->name);
        marks->is_close |= n->is == CLOSE;
        marks->has_result |= n->is >= RIGHT && !n->value.line->given;
        if (n->is == UNREAD && !can_be_marked(m, n->value.line))
            page_marks_add_name(&marks->wanted, m->part->lacks_T ? "T" : "P");
    }
}

bool note_part_mark(const note_part *part, const problem *settled,
                    page_marks *marks, failure *why)
{
    note_marker m = {part, sheet_open(settled), .system = {.T = 1},
                     .figures = 17,
                     .notes = memory_zeroed(part->end, sizeof(note))};
    note *as_read = memory_zeroed(part->end, sizeof *as_read);
    meanings told;
    bool ok = meanings_read(&told, m.sheet, part->task->means, why);
    if (ok) {
        m.exact = attempt_open(m.sheet);
        page_units_open(&m.units, 0);
        slips_variants(&m.variants, m.sheet);
        read_notes(&m, &told, as_read);
        m.figures = m.figures == 17 ? ANSWER_LEAST_FIGURES : m.figures;
        mark_in_best_reading(&m, as_read);
        report(&m, marks);
    }
    meanings_free(&told);
    attempt_close(m.own);
    attempt_close(m.exact);
    slips_free(&m.variants);
    sheet_close(m.sheet);
    free(m.notes);
    free(as_read);
    return ok;
}
