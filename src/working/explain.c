#include "working/explain.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sheet/line_unit.h"
#include "support/memory.h"
#include "support/number.h"
#include "working/cubic.h"
#include "working/search.h"

enum { SHOWN_FIGURES = 5 };
/* A residual that has fallen so far has been brought to zero. */
#define VANISHED 1e-3

static const trace_site *site_of(const script_marker *m, int step)
{
    return &m->sample->trace.sites[m->sample->trace.nodes[step].site];
}

static bool is_step(const script_marker *m, int at)
{
    return m->sample->trace.nodes[at].op == TRACE_STEP;
}

/* With the step's line, and its text on one line. */
static page_fault fault_at(const script_marker *m, int step)
{
    const syntax *written = site_of(m, step)->shown;
    page_fault fault = {.line = written->from->line};
    text yours = {0};
    for (const token *t = written->from; t <= written->to; t++)
        text_addf(&yours, "%s%.*s",
                  t > written->from && t->start > t[-1].end ? " " : "",
                  (int)(t->end - t->start), t->start);
    text_put(fault.yours, sizeof fault.yours, text_string(&yours));
    text_free(&yours);
    return fault;
}

static double relative_change(double from, double to)
{
    double change = fabs(to - from) / fmax(fabs(from), fabs(to));
    return isnan(change) ? 1 : change;
}

/* How far the page's results move if this site alone is left as it is. */
static double effect_of(const script_marker *m, int site)
{
    const trace *t = &m->sample->trace;
    double *values = memory_zeroed((size_t)t->count, sizeof *values), most = 0;
    bool *changed = memory_zeroed((size_t)t->count, sizeof *changed);
    for (int k = 0; k < t->count; k++) {
        const trace_node *n = &t->nodes[k];
        const finding *f = &m->now.found[k];
        int operands[MOST_DEGREE + 1];
        for (int i = trace_operands(n, operands); i-- > 0;)
            changed[k] |= changed[operands[i]] && f->is != STEP_STATE;
        values[k] =
            !changed[k] ? m->now.values[k]
            : n->op == TRACE_SOLUTION
                ? trace_solve(t, n->left, n->right, values, n->value, NAN)
                : trace_work(t, k, values);
        if (!is_step(m, k) || f->is < STEP_RIGHT || replay_is_copy(&m->now, k))
            continue;
        if (n->site == site && f->is == STEP_MENDED) {
            values[k] = f->worked;
            changed[k] = true;
        } else if (changed[k] && f->is == STEP_MENDED) {
            values[k] *= f->right / f->worked;
        }
        bool is_result = !m->leads_on[k] || f->target->kind >= TARGET_LN_PHI;
        if (changed[k] && is_result &&
            (f->inputs || f->target->kind > TARGET_OMEGA_B))
            most = fmax(most, relative_change(m->now.values[k], values[k]));
    }
    free(values);
    free(changed);
    return most;
}

/* "At 503 K and 7.5 bar it", or just "It". */
static void add_subject(text *out, const finding *f)
{
    double T = f->state[TARGET_T], P = f->state[TARGET_P],
           V = f->state[TARGET_GIVEN_V];
    if (T > 0)
        text_addf(out, "At %s", show_quantity(T, TEMPERATURE).text);
    if (P > 0 || V > 0)
        text_addf(out, "%s %s", T > 0 ? " and" : "At",
                  P > 0 ? show_quantity(P, PRESSURE).text
                        : show_quantity(V, MOLAR_VOLUME).text);
    text_add(out, out->length ? " it" : "It");
}

static void say_values(page_fault *fault, const finding *f, double yours,
                       double right, const char *what)
{
    text out = {0};
    add_subject(&out, f);
    text_addf(&out, " gives %s, where %s is %s.",
              number_rounded(yours, SHOWN_FIGURES).digits, what,
              number_rounded(right, SHOWN_FIGURES).digits);
    text_put(fault->finding, sizeof fault->finding, out.bytes);
    text_free(&out);
}

static void name_slip(const script_marker *m, page_fault *fault,
                      const finding *f)
{
    const sheet_line *line = f->target->line;
    if (!target_is_line(f->target->kind) ||
        f->target->kind == TARGET_PRESSURE ||
        line->row->entry.role == LINE_GIVEN || m->targets->sheet->is.blend)
        return;
    targets_restate(m->targets, f->state);
    answer c = {.line = line,
                .value = {f->worked * f->unit, unit_si(line->dimension), false},
                .figures = f->target->kind < TARGET_TR ? 0 : SHOWN_FIGURES};
    if (isfinite(c.value.si))
        page_fault_name_slip(fault, &c, NULL);
}

/* The step of a loop that the loop has brought to zero; or else `at`. */
static int residual_of(const script_marker *m, int at)
{
    const trace *t = &m->sample->trace;
    for (int first = 0; first < at; first++) {
        if (!is_step(m, first) || !m->sample->is_iterated[t->nodes[first].site])
            continue;
        for (int last = first + 1; last < at; last++)
            if (m->sample->is_final[last] &&
                t->nodes[last].site == t->nodes[first].site &&
                fabs(t->nodes[last].value) <
                    VANISHED * fabs(t->nodes[first].value))
                return last;
    }
    return at;
}

static page_fault fault_of_step(const script_marker *m, int at)
{
    const trace *t = &m->sample->trace;
    const finding *f = &m->now.found[at];
    const trace_node *under =
        &t->nodes[t->nodes[at].left < 0 ? at : t->nodes[at].left];
    bool is_root =
        (f->target->kind == TARGET_Z || f->target->kind == TARGET_V) &&
        (!(f->inputs & TARGET_BIT(TARGET_Z)) ||
         (m->sample->is_iterated[t->nodes[at].site] &&
          !(f->uses & USES_EQUATION)));
    cubic_comparison c = cubic_compare(&m->now, at);
    int blamed = c.right_count == 2            ? trace_origin(t, c.node)
                 : under->op == TRACE_SOLUTION ? trace_origin(t, under->right)
                 : is_root && m->sample->is_iterated[t->nodes[at].site]
                     ? residual_of(m, at)
                     : at;
    if (c.right_count == 1 && trace_origin(t, c.node) >= 0 &&
        site_of(m, trace_origin(t, c.node))->kind == SITE_ITEM)
        blamed = trace_origin(t, c.node);
    page_fault fault = fault_at(m, blamed < 0 ? at : blamed);
    const target *Z = targets_first(m->targets, TARGET_Z);
    page_fault_describe(&fault, is_root ? Z->line : f->target->line);
    if (is_root || polynomial_power_of(f->target->line->row) >= 0)
        snprintf(fault.quantity, sizeof fault.quantity, "%s",
                 f->target->kind == TARGET_V ? "V" : "Z");
    if (f->target->kind == TARGET_PRESSURE)
        snprintf(fault.quantity, sizeof fault.quantity, "P");
    if (c.right_count == 2) {
        const char *unknown = c.kind == TARGET_V ? "V" : "Z";
        say_values(&fault, f, c.yours, c.right, "the right one");
        snprintf(fault.mistake, sizeof fault.mistake,
                 c.power ? "The cubic's coefficient of %s%s is wrong; its "
                           "others are right."
                         : "The constant term of the cubic in %s%s is wrong; "
                           "its others are right.",
                 unknown, c.power == 2 ? "²" : "");
        return fault;
    }
    char what[80];
    snprintf(what, sizeof what,
             is_root ? "the nearest root of the right equation"
             : f->target->kind == TARGET_DA_DT
                 ? "da/dT, which is this formula over T,"
             : f->inputs ? "the formula's value"
                         : "the right value");
    say_values(&fault, f, f->worked, f->right, what);
    double tens = log10(f->worked / f->right);
    if (fabs(tens) > 1.5 && fabs(remainder(tens, 1)) < CONSTANTS_DIFFER)
        snprintf(fault.mistake, sizeof fault.mistake,
                 "It is out by a power of ten: see that its inputs are in one "
                 "system of units.");
    else
        name_slip(m, &fault, f);
    return fault;
}

/* The site's step that is furthest out, at the problem's T if any is there. */
static int worst_step(const script_marker *m, int site)
{
    int worst = -1;
    double most = 0;
    for (int k = 0; k < m->sample->trace.count; k++) {
        const finding *f = &m->now.found[k];
        if (!is_step(m, k) || m->sample->trace.nodes[k].site != site ||
            f->is != STEP_MENDED || f->target->kind == TARGET_MIDDLE_Z ||
            f->target->kind == TARGET_MIDDLE_V ||
            (m->sample->is_iterated[site] && !m->sample->is_final[k] &&
             site_of(m, k)->kind != SITE_EQUATION))
            continue;
        double error = relative_change(f->worked, f->right) +
                       2 * m->sample->is_in_focus[k];
        if (worst < 0 || error > most) {
            worst = k;
            most = error;
        }
    }
    return worst;
}

static void explain_lines(script_marker *m, page_marks *marks)
{
    for (int site = 0; site < m->sample->trace.site_count; site++) {
        int at = m->roles[site].is >= ROLE_FAULTY ? worst_step(m, site) : -1;
        if (at < 0)
            continue;
        const finding *f = &m->now.found[at];
        page_fault fault = m->roles[site].is == ROLE_FAULTY
                               ? fault_of_step(m, at)
                               : fault_at(m, at);
        if (m->roles[site].is == ROLE_FAULTY) {
            fault.effect = effect_of(m, site);
            page_marks_add_fault(marks, &fault);
        } else if (f->target->kind < TARGET_Z &&
                   relative_change(f->worked, f->right) < TABLES_DIFFER &&
                   !m->task->constants_given) {
            text_add_once(&marks->remarks, "%s", OTHER_TABLES_CONSTANTS);
        } else {
            marks->unread[fault.line] = true;
        }
    }
}

static bool is_handed_on(const script_marker *m, int at)
{
    const trace *t = &m->sample->trace;
    for (int k = at + 1; k < t->count; k++)
        if (t->nodes[k].left == at &&
            (!is_step(m, k) || m->named[k] == m->now.found[at].target->kind))
            return true;
    return false;
}

/* A step that is right for one line, but is named for another. */
static void explain_misnamed(const script_marker *m, int at, page_marks *marks)
{
    const finding *f = &m->now.found[at];
    const page_name *name = &m->names[m->sample->trace.nodes[at].site];
    if (!name->line || f->is != STEP_RIGHT || f->target->kind < TARGET_Z ||
        !m->sample->is_final[at])
        return;
    const sheet_line *is = f->target->line;
    target_kind named = targets_kind_named(m->targets, name);
    page_fault fault = fault_at(m, at);
    fault.effect = 1;
    page_fault_describe(&fault, name->line);
    targets_restate(m->targets, f->state);
    bool is_middle = f->target->kind == TARGET_MIDDLE_Z ||
                     f->target->kind == TARGET_MIDDLE_V;
    if (named == TARGET_V && f->target->kind == TARGET_Z && !m->leads_on[at] &&
        !is_handed_on(m, at)) {
        /* A name that gives no phase is of the phase of that Z. */
        if (!name->has_phase)
            page_fault_describe(&fault, sheet_line_at(m->targets->sheet,
                                                      name->line->row, is->at));
        snprintf(fault.finding, sizeof fault.finding,
                 "Its name says that it is a volume.");
        snprintf(fault.mistake, sizeof fault.mistake,
                 "It is Z, and has not been turned into V.");
    } else if (!m->leads_on[at] && !is_handed_on(m, at) && !name->is_loose &&
               ((named == TARGET_PHI && f->target->kind == TARGET_LN_PHI) ||
                (named == TARGET_H_DEP && f->target->kind >= TARGET_G_DEP))) {
        snprintf(fault.finding, sizeof fault.finding,
                 "Its name says that it is %s.", name->line->name);
        snprintf(fault.mistake, sizeof fault.mistake, "It is %s instead.",
                 is->name);
    } else if (name->has_phase && (named == TARGET_Z || named == TARGET_V) &&
               replay_is_copy(&m->now, at) &&
               !(f->uses & (USES_LONE_ROOT | USES_SUPPLIED)) &&
               !(f->inputs & TARGET_BIT(TARGET_Z)) &&
               (is_middle || is->at.phase != name->line->at.phase) &&
               !isnan(sheet_value(m->targets->sheet, name->line))) {
        snprintf(fault.finding, sizeof fault.finding,
                 "The liquid's root is the smallest, and the vapour's is the "
                 "largest.");
        snprintf(fault.mistake, sizeof fault.mistake, "This is the %s root.",
                 is_middle                ? "middle"
                 : is->at.phase == LIQUID ? "liquid's"
                                          : "vapour's");
        *fault.right = '\0';
    } else {
        return;
    }
    page_marks_add_fault(marks, &fault);
}

/* A T or P that is typed once must be the problem's. A loop may have others. */
static void explain_state(const script_marker *m, target_kind kind,
                          page_marks *marks)
{
    const problem *p = m->task->problem;
    double set = kind == TARGET_T ? m->targets->T : m->targets->P;
    int only = -1, count = 0;
    for (int k = 0; p->given.has[kind] && k < m->sample->trace.count; k++) {
        const finding *f = &m->now.found[k];
        if (!is_step(m, k) || f->is != STEP_STATE || f->target->kind != kind ||
            !m->leads_on[k])
            continue;
        if (relative_change(f->state[kind], set) < SAME_STATE ||
            f->uses & USES_SUPPLIED)
            return;
        count += only < 0 || f->state[kind] != m->now.found[only].state[kind];
        only = only < 0 ? k : only;
    }
    if (!count)
        return;
    const finding *f = &m->now.found[only];
    dimension d = f->target->dimension;
    if (count > 1 || f->inputs ||
        m->sample->is_iterated[m->sample->trace.nodes[only].site]) {
        return;
    }
    page_fault fault = fault_at(m, only);
    snprintf(fault.quantity, sizeof fault.quantity, "%s",
             kind == TARGET_T ? "T" : "P");
    snprintf(fault.finding, sizeof fault.finding,
             "As the later lines use it, this is %s. The problem has %s.",
             show_quantity(f->state[kind], d).text, show_quantity(set, d).text);
    size_t unit_count;
    const unit *units = unit_list(&unit_count);
    for (const unit *u = units; u < units + unit_count && !*fault.mistake; u++)
        if (u->dimension == d &&
            relative_change(unit_to_si(u, f->worked), set) < SAME_STATE)
            snprintf(fault.mistake, sizeof fault.mistake,
                     "It is in %s, which is not the unit of %sc.", u->name,
                     fault.quantity);
    fault.effect = relative_change(f->state[kind], set);
    page_marks_add_fault(marks, &fault);
}

static void explain_search(const script_marker *m, page_marks *marks)
{
    script_search found = search_in_script(m, marks->fault_count > 0);
    if (found.step < 0)
        return;
    page_fault fault = fault_at(m, found.step);
    search_describe(&found.end, &fault);
    page_marks_add_fault(marks, &fault);
}

/* What was worked from the problem, and is neither a line nor on the way to
 * one, has not been marked. */
static void list_unplaced(const script_marker *m, page_marks *marks)
{
    const trace *t = &m->sample->trace;
    bool *is_placed = memory_zeroed((size_t)t->site_count, sizeof *is_placed);
    for (int k = 0; k < t->count; k++) {
        const finding *f = &m->now.found[k];
        if (!is_step(m, k))
            continue;
        bool is_idle =
            f->is == STEP_STATE && f->inputs >> TARGET_R && !m->leads_on[k];
        /* That a search uses it does not show that it is right. */
        bool is_unchecked = f->from & TARGET_BIT(TARGET_Z) &&
                            f->uses & USES_EQUATION &&
                            !(f->from >> TARGET_LN_PHI) && !marks->fault_count;
        is_placed[t->nodes[k].site] |=
            (f->is != STEP_UNPLACED && !is_idle) || m->serves[k] ||
            (m->leads_on[k] && !is_unchecked) ||
            site_of(m, k)->kind >= SITE_TEST ||
            (replay_is_copy(&m->now, k) &&
             site_of(m, k)->kind != SITE_EQUATION) ||
            (!(f->from >> TARGET_R) &&
             (m->named[k] == TARGET_NONE ||
              number_round(t->nodes[k].value, 2) == t->nodes[k].value) &&
             !(f->uses & USES_FOREIGN) && !(f->from & (f->from - 1)));
        if (f->is == STEP_RIGHT && target_is_line(f->target->kind) &&
            !replay_is_copy(&m->now, k) &&
            !(f->uses & USES_SUPPLIED && !f->inputs) &&
            m->roles[t->nodes[k].site].is == ROLE_NONE &&
            polynomial_power_of(f->target->line->row) < 0)
            page_marks_add_name(&marks->right_names,
                                f->target->kind == TARGET_PRESSURE
                                    ? "P"
                                    : f->target->line->name);
        if (site_of(m, k)->kind == SITE_SUPPLIED && m->leads_on[k] &&
            f->target && f->target->kind != TARGET_GIVEN_V)
            text_add_once(&marks->remarks, "The inputs that the page does not "
                                           "hold are taken from the options.");
        marks->has_result |= f->is >= STEP_RIGHT && f->inputs;
    }
    for (int site = 0; site < t->site_count; site++)
        if (t->sites[site].shown &&
            (!is_placed[site] || m->sample->is_left_out[site]))
            marks->unread[t->sites[site].shown->from->line] = true;
    free(is_placed);
}

void explain_script(script_marker *m, page_marks *marks)
{
    explain_lines(m, marks);
    for (int k = 0; k < m->sample->trace.count; k++)
        if (is_step(m, k))
            explain_misnamed(m, k, marks);
    explain_search(m, marks);
    explain_state(m, TARGET_T, marks);
    explain_state(m, TARGET_P, marks);
    list_unplaced(m, marks);
}
