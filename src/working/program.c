#include "working/program.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "problem/solve.h"
#include "script/follow.h"
#include "support/memory.h"
#include "working/explain.h"

/* Names are looked up at a state where both phases and Psat exist. It is a
 * little below Psat, where rounding would decide which phase a bare V means. */
#define NAMING_TR 0.8
#define NAMING_SHARE_OF_PSAT 0.99
/* Where the problem has no V, a function of V is tried at so many times b. */
#define TRIAL_V_OVER_B 12.3

/* In nodes: a longer script is followed in one system of units only. */
enum { LONGEST_TO_REPEAT = 50000 };

/* The units in which a function may want the inputs that it is not given. */
static const struct input_units {
    const char *T, *P, *V;
} input_units[] = {{"K", "Pa", "m3/mol"},     {"K", "bar", "L/mol"},
                   {"K", "atm", "L/mol"},     {"K", "kPa", "L/mol"},
                   {"K", "MPa", "cm3/mol"},   {"C", "bar", "L/mol"},
                   {"R", "psia", "ft3/lbmol"}};

typedef struct program {
    const page_task *task;
    const script *script;
    targets targets;
    meanings told;
    struct known_name {
        const char *word;
        page_name name;
    } * known;
    size_t known_count;
    const struct input_units *units;
    bool has_supplied;
    /* Of the latest following. */
    sample sample;
    page_name *names;
    trace whole;
} program;

static void go_to_naming_state(targets *t)
{
    double state[STATE_VARIABLES] = {0};
    if (!t->sheet->is.blend) {
        state[TARGET_T] = NAMING_TR * t->problem.system.component->fluid.Tc;
        targets_restate(t, state);
        const sheet_line *Psat = sheet_find_by_own_name(t->sheet, "Psat");
        state[TARGET_P] =
            Psat ? NAMING_SHARE_OF_PSAT * sheet_value(t->sheet, Psat) : 0;
    }
    targets_restate(t, state);
}

static page_name name_of(program *p, const char *word)
{
    for (size_t k = 0; k < p->known_count; k++)
        if (p->known[k].word == word)
            return p->known[k].name;
    MEMORY_GROW(p->known, p->known_count);
    p->known[p->known_count] = (struct known_name){
        word, *word ? page_name_of(p->targets.sheet, &p->told, word)
                    : (page_name){0}};
    return p->known[p->known_count++].name;
}

static double supply(const char *word, bool is_parameter, void *context)
{
    program *p = context;
    targets *t = &p->targets;
    const eos_component *c = t->problem.system.component;
    page_name name = name_of(p, word);
    target_kind kind = targets_kind_named(t, &name);
    const unit *T = unit_named(TEMPERATURE, p->units->T),
               *P = unit_named(PRESSURE, p->units->P),
               *V = unit_named(MOLAR_VOLUME, p->units->V);
    double value = kind == TARGET_T   ? unit_from_si(T, t->T)
                   : kind == TARGET_P ? t->P / P->scale
                   : kind == TARGET_R ? EOS_R * T->scale / P->scale / V->scale
                   : kind == TARGET_V && is_parameter
                       ? (t->V > 0 ? t->V : TRIAL_V_OVER_B * c->b) / V->scale
                   : t->sheet->is.blend   ? NAN
                   : kind == TARGET_TC    ? c->fluid.Tc / T->scale
                   : kind == TARGET_PC    ? c->fluid.Pc / P->scale
                   : kind == TARGET_OMEGA ? c->fluid.omega
                                          : NAN;
    p->has_supplied |= !isnan(value);
    return value;
}

static void follow(program *p, const struct input_units *units,
                   page_marks *marks)
{
    p->units = units;
    trace_free(&p->whole);
    memset(marks->unread, 0, ((size_t)marks->line_count + 1) * sizeof(bool));
    go_to_naming_state(&p->targets);
    script_follow(p->script, &(supplier){supply, p, p->targets.T}, &p->whole,
                  marks->unread);
    sample_free(&p->sample);
    sample_take(&p->sample, &p->whole, p->targets.T, false);
    for (int site = 0; site < p->whole.site_count; site++)
        p->names[site] = p->whole.sites[site].shown
                             ? name_of(p, p->whole.sites[site].name)
                             : (page_name){0};
}

static int merit_as_it_stands(program *p)
{
    script_marker m;
    marker_open(&m, p->task, &p->sample, &p->targets, p->names);
    int merit = m.merit;
    marker_close(&m);
    return merit;
}

static void follow_in_best_units(program *p, page_marks *marks)
{
    const struct input_units *best = input_units;
    follow(p, best, marks);
    if (!p->has_supplied || p->whole.count > LONGEST_TO_REPEAT)
        return;
    int most = merit_as_it_stands(p);
    for (size_t k = 1; k < COUNT_OF(input_units); k++) {
        follow(p, &input_units[k], marks);
        int merit = merit_as_it_stands(p);
        best = merit > most ? &input_units[k] : best;
        most = merit > most ? merit : most;
    }
    follow(p, best, marks);
}

/* The page's names, as lines of another model's sheet. */
static page_name *names_for(const program *p, const targets *other)
{
    size_t count = (size_t)p->sample.trace.site_count;
    page_name *names = memory_zeroed(count, sizeof *names);
    for (size_t k = 0; k < count; k++) {
        const sheet_line *line = p->names[k].line;
        const sheet_row *row =
            line ? sheet_row_of(other->sheet, line->row->entry.symbol) : NULL;
        names[k] = p->names[k];
        names[k].line = row ? sheet_line_at(other->sheet, row, line->at) : NULL;
    }
    return names;
}

/* Two models may come to the same Z by chance, as at a low pressure. */
static bool has_own_line(const script_marker *theirs, const script_marker *ours,
                         int before)
{
    for (int k = 0; k < before; k++) {
        const finding *f = &theirs->now.found[k];
        if (f->is == STEP_RIGHT && ours->now.found[k].is == STEP_UNPLACED &&
            theirs->serves[k] && f->target->kind >= TARGET_M &&
            f->target->kind <= TARGET_BIG_B)
            return true;
    }
    return false;
}

/* A page may work several models. What is right for another, and leads to that
 * model's Z or P, is no fault in this one. */
static bool set_aside_model(const program *p, script_marker *m,
                            const eos_model *model)
{
    targets *other = memory_zeroed(1, sizeof *other);
    bool any = false;
    if (targets_open(other, &p->targets.problem, model)) {
        const trace *t = &p->sample.trace;
        page_name *names = names_for(p, other);
        script_marker theirs;
        other->T = p->targets.T;
        other->P = p->targets.P;
        marker_open(&theirs, p->task, &p->sample, other, names);
        for (int k = 0; k < t->count; k++) {
            const finding *f = &theirs.now.found[k];
            any |= f->is == STEP_RIGHT && f->target->kind >= TARGET_PRESSURE &&
                   f->inputs >> TARGET_R &&
                   m->now.found[k].is == STEP_UNPLACED &&
                   theirs.sample->is_final[k] &&
                   (f->target->kind == TARGET_PRESSURE ||
                    f->uses & USES_EQUATION ||
                    theirs.named[k] == f->target->kind) &&
                   has_own_line(&theirs, m, k);
        }
        for (int k = 0; any && k < t->count; k++)
            if (theirs.now.found[k].is == STEP_RIGHT &&
                m->now.found[k].is == STEP_UNPLACED &&
                m->roles[t->nodes[k].site].is == ROLE_NONE)
                m->roles[t->nodes[k].site].is = ROLE_FOREIGN;
        marker_close(&theirs);
        free(names);
    }
    targets_close(other);
    free(other);
    return any;
}

static void set_aside_models(const program *p, script_marker *m,
                             page_marks *marks)
{
    bool has_unplaced = false;
    for (int k = 0; k < p->sample.trace.count; k++)
        has_unplaced |= m->is_suspect[k] && m->now.found[k].inputs;
    for (size_t k = 0; has_unplaced && k < EOS_MODEL_COUNT; k++) {
        if (eos_models[k] == p->targets.problem.system.model ||
            strcmp(eos_models[k]->name,
                   p->targets.problem.system.model->name) == 0 ||
            !set_aside_model(p, m, eos_models[k]))
            continue;
        marker_refresh(m);
        text_add_once(
            &marks->remarks,
            "Some lines are right for %s. To have them marked, give --eos %s.",
            problem_model_initials(eos_models[k]), eos_models[k]->name);
    }
}

static void list_wanted(const script_marker *m, page_marks *marks)
{
    static const target_kind chain[] = {
        TARGET_ALPHA, TARGET_A_OF_ONE, TARGET_B_OF_ONE, TARGET_BIG_A,
        TARGET_BIG_B, TARGET_Z,        TARGET_LN_PHI};
    target_set placed = 0;
    for (int k = 0; k < m->sample->trace.count; k++)
        placed |= m->now.found[k].from;
    targets_restate(m->targets, (double[STATE_VARIABLES]){0});
    for (size_t k = 0; k < m->targets->count; k++) {
        const target *t = &m->targets->all[k];
        for (size_t i = 0; i < COUNT_OF(chain); i++)
            if (t->kind == chain[i] && !(placed >> t->kind) &&
                t->line->at.i == 0 &&
                !isnan(sheet_value(m->targets->sheet, t->line)))
                page_marks_add_name(&marks->wanted, t->line->name);
    }
}

static void mark_sample(program *p, page_marks *marks)
{
    script_marker m;
    marker_open(&m, p->task, &p->sample, &p->targets, p->names);
    set_aside_models(p, &m, marks);
    marker_find_faults(&m);
    explain_script(&m, marks);
    list_wanted(&m, marks);
    marker_close(&m);
}

/* A faulty line may send a search astray, and leave nothing to mark at its end.
 * Its first pass may still show the fault. */
static void mark_first_passes(program *p, page_marks *marks)
{
    page_marks first;
    page_marks_open(&first, p->task->page);
    sample_free(&p->sample);
    sample_take(&p->sample, &p->whole, p->targets.T, true);
    mark_sample(p, &first);
    for (size_t k = 0; k < first.fault_count; k++)
        page_marks_add_fault(marks, &first.faults[k]);
    page_marks_free(&first);
}

static void mark(program *p, page_marks *marks)
{
    bool has_iteration = false;
    follow_in_best_units(p, marks);
    mark_sample(p, marks);
    if (p->whole.is_cut_short) {
        text_add_once(&marks->remarks,
                      "I could not follow every pass of a loop, so where it "
                      "ends may not be marked.");
        marks->has_result = false;
    }
    for (int site = 0; site < p->whole.site_count; site++)
        has_iteration |= p->sample.is_iterated[site];
    if (has_iteration && !marks->fault_count && !page_marks_are_correct(marks))
        mark_first_passes(p, marks);
}

static bool has_number_near(const script *s, double x, double relative)
{
    for (size_t k = 0; k < s->count; k++)
        if (s->nodes[k]->kind == SYNTAX_NUMBER &&
            fabs(s->nodes[k]->number / x - 1) < relative)
            return true;
    return false;
}

/* Graboski and Daubert's m is no fault. A page has it if it has the first
 * number of their formula, or their m itself. */
static const eos_model *model_of_page(const script *s, const problem *settled)
{
    const eos_model *model = settled->system.model,
                    *variant = eos_model_variant(model, "graboski");
    targets *t = memory_zeroed(1, sizeof *t);
    if (variant && variant != model && targets_open(t, settled, variant)) {
        const sheet_line *m = targets_first(t, TARGET_M)->line;
        const node *first = m->row->tree->node;
        while (first->kind != NODE_NUMBER)
            first++;
        double theirs = sheet_value(t->sheet, m),
               soave = settled->system.component->m;
        if (has_number_near(s, first->value, 2 * CONSTANTS_DIFFER) ||
            has_number_near(
                s, theirs,
                fmin(CONSTANTS_DIFFER, fabs(soave / theirs - 1) / 2)))
            model = variant;
    }
    targets_close(t);
    free(t);
    return model;
}

bool program_mark(const page_task *task, const script *s, page_marks *marks,
                  failure *why)
{
    problem *settled = memory_resize(NULL, 1, sizeof *settled);
    program *p = memory_zeroed(1, sizeof *p);
    *settled = *task->problem;
    p->task = task;
    p->script = s;
    p->names = memory_zeroed(s->count, sizeof *p->names);
    bool ok = problem_settle(settled, why) &&
              targets_open(&p->targets, settled, model_of_page(s, settled)) &&
              meanings_read(&p->told, p->targets.sheet, task->means, why);
    if (ok && p->targets.problem.system.model != settled->system.model)
        text_add_once(
            &marks->remarks,
            "The page has Graboski and Daubert's m, and is marked with that.");
    if (ok)
        mark(p, marks);
    meanings_free(&p->told);
    targets_close(&p->targets);
    sample_free(&p->sample);
    trace_free(&p->whole);
    free(p->known);
    free(p->names);
    free(p);
    free(settled);
    return ok;
}
