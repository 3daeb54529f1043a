#include "working/blame.h"

#include <math.h>
#include <stdlib.h>

#include "support/memory.h"
#include "support/words.h"
#include "working/cubic.h"

/* In comparisons: about a fifth of a second. What is left is then unread. */
#define MOST_EFFORT 12000000L
enum { MOST_ROUNDS = 3, MOST_UNITS = 10 };
/* Signs that a site is a line: its name, and each later site that comes right,
 * twice if that is named for what it then is. One alone may be chance. */
enum { ENOUGH_SIGNS = 2 };
/* Relative: an R further out is something else, such as R per kilogram. */
#define STILL_R 0.05
/* In Pa: below this any gas is ideal, as nearly as a loop finds its root. */
#define IDEAL_PRESSURE 5e4
/* Relative: a number with no telling name is no miscopy of one further away. */
#define STILL_LIKE 0.5
/* Relative: below this, a line that uses a root may only show that the root was
 * found roughly, or that a molar mass was rounded. */
#define LEAST_LATE_FAULT 5e-3

static const trace *trace_of(const script_marker *m)
{
    return &m->sample->trace;
}

static bool is_step_of(const script_marker *m, int at, int site)
{
    const trace_node *n = &trace_of(m)->nodes[at];
    return n->op == TRACE_STEP && n->site == site;
}

static void find_uses(script_marker *m)
{
    const trace *t = trace_of(m);
    for (int k = 0; k < t->count; k++)
        m->serves[k] = m->leads_on[k] = m->is_suspect[k] = false;
    for (int k = t->count - 1; k >= 0; k--) {
        const finding *f = &m->now.found[k];
        bool is_step = t->nodes[k].op == TRACE_STEP,
             is_own = is_step && !replay_is_copy(&m->now, k),
             is_test = is_step && t->sites[t->nodes[k].site].kind == SITE_TEST;
        bool is_right = is_own && f->is == STEP_RIGHT,
             is_placed = is_step && f->is != STEP_UNPLACED &&
                         (is_own || m->roles[t->nodes[k].site].is != ROLE_NONE);
        m->is_suspect[k] |= is_step && f->is == STEP_UNPLACED && !m->serves[k];
        int operands[MOST_DEGREE + 1];
        for (int i = trace_operands(&t->nodes[k], operands); i-- > 0;) {
            m->serves[operands[i]] |= is_right || (m->serves[k] && !is_placed);
            m->leads_on[operands[i]] |= is_placed || is_test || m->leads_on[k];
            m->is_suspect[operands[i]] |= m->is_suspect[k];
        }
    }
}

static const finding *first_placed(const script_marker *m, target_kind kind)
{
    for (int k = 0; k < trace_of(m)->count; k++) {
        const finding *f = &m->now.found[k];
        if (f->is != STEP_UNPLACED && f->target && f->target->kind == kind)
            return f;
    }
    return NULL;
}

static double unit_of_kind(const script_marker *m, target_kind kind,
                           double otherwise)
{
    const finding *f = first_placed(m, kind);
    return f ? f->unit : otherwise;
}

double marker_unit(const script_marker *m, dimension d)
{
    double T = unit_of_kind(m, TARGET_TC, 1),
           P = unit_of_kind(m, TARGET_PC, unit_of_kind(m, TARGET_P, 1)),
           V = unit_of_kind(m, TARGET_B_OF_ONE,
                            unit_of_kind(m, TARGET_R, 1) * T / P);
    if (!first_placed(m, TARGET_PC) && !first_placed(m, TARGET_P))
        P = unit_of_kind(m, TARGET_R, 1) / V;
    return page_system_unit((page_system){T, P, V}, d);
}

/* A V may not be in the odd units that b may. */
static void narrow_units(script_marker *m)
{
    targets *t = m->targets;
    double V = marker_unit(m, MOLAR_VOLUME);
    page_system system = {
        marker_unit(m, TEMPERATURE), marker_unit(m, PRESSURE),
        page_unit_nearest(&t->units, MOLAR_VOLUME, false, 1, V)};
    double M = first_placed(m, TARGET_MOLAR_MASS)
                   ? t->problem.system.component->fluid.M
                   : 0;
    t->knows_units = first_placed(m, TARGET_R) && first_placed(m, TARGET_PC);
    page_units_narrow(&t->own_units, system, unit_of_kind(m, TARGET_R, 1), M);
}

/* Twice, since the units and `serves` are both results and inputs. */
void marker_refresh(script_marker *m)
{
    replay_run(&m->now, NULL, 0);
    narrow_units(m);
    find_uses(m);
    m->merit = replay_run(&m->now, NULL, 0);
    find_uses(m);
}

/* How much more of the page is right if the site has this role. */
static int gain_from(script_marker *m, int site, site_role role)
{
    site_role kept = m->roles[site];
    if (m->targets->effort > MOST_EFFORT)
        return -1;
    m->roles[site] = role;
    int gain = replay_run(&m->trial, &m->now, site) - m->merit;
    m->roles[site] = kept;
    return gain;
}

static bool settle(script_marker *m, int site, site_role role)
{
    m->roles[site] = role;
    if (role.kind >= TARGET_R && role.kind <= TARGET_PC) {
        marker_refresh(m); /* the page's units may have changed */
    } else if (m->targets->effort < 2 * MOST_EFFORT) {
        replay kept = m->now;
        m->merit = replay_run(&m->trial, &kept, site);
        m->now = m->trial;
        m->trial = kept;
        find_uses(m);
    }
    return true;
}

/* The units to try for T, P or V. If the page does not tell, the first wins. */
static size_t state_units(const script_marker *m, int at, target_kind kind,
                          unit units[MOST_UNITS])
{
    static const char *const names[STATE_VARIABLES][MOST_UNITS - 3] = {
        {"K", "C", "R", "F"},
        {"Pa", "bar", "kPa", "MPa", "atm", "psia"},
        {"m3/mol", "L/mol", "cm3/mol", "ft3/lbmol"}};
    const targets *t = m->targets;
    const givens *given = &m->task->problem->given;
    const page_name *name = m->called[at];
    dimension d = (dimension[]){TEMPERATURE, PRESSURE, MOLAR_VOLUME}[kind];
    double value = trace_of(m)->nodes[at].value,
           set = (double[]){t->T, t->P, t->V}[kind];
    size_t count = 0;
    if (name && name->told && name->told->unit &&
        name->told->unit->dimension == d) {
        units[0] = *name->told->unit;
        return 1;
    }
    units[count++] = (unit){d, "", marker_unit(m, d), 0};
    for (const char *const *n = names[kind]; *n; n++) {
        units[count] = *unit_named(d, *n);
        if (given->has[kind] &&
            fabs(unit_to_si(&units[count], value) / set - 1) < SAME_STATE) {
            units[count] = units[0];
            units[0] = *unit_named(d, *n);
        }
        count++;
    }
    const eos_fluid *fluid = &t->problem.system.component->fluid;
    if (m->named[at] == TARGET_TR + kind && !m->now.found[at].from)
        units[count++] =
            (unit){d, "", kind == TARGET_T ? fluid->Tc : fluid->Pc, 0};
    return count;
}

static bool is_named_as_state(const script_marker *m, int at, target_kind kind)
{
    const finding *f = &m->now.found[at];
    int site = trace_of(m)->nodes[at].site;
    target_kind named = targets_kind_named(m->targets, &m->names[site]);
    target_set state = f->from & TARGETS_OF_STATE;
    if (state == TARGET_BIT(kind) &&
        (!m->sample->is_iterated[site] || f->is == STEP_STATE))
        return false; /* it is only in another unit */
    if (kind == TARGET_GIVEN_V)
        return named == TARGET_V && !state && f->is == STEP_UNPLACED &&
               !(f->uses & USES_EQUATION) && !m->sample->is_iterated[site];
    return named == kind && !(state & TARGET_BIT(TARGET_GIVEN_V));
}

static bool mentions(const script_marker *m, int at, const char *words)
{
    const syntax *written =
        trace_of(m)->sites[trace_of(m)->nodes[at].site].shown;
    for (const token *t = written->from; t <= written->to; t++)
        if (t->kind == TOKEN_NAME && word_in_list(t->word, words))
            return true;
    return false;
}

/* After a trial of the site as a line of that kind. */
static int signs_of_use(const script_marker *m, int at, target_kind kind)
{
    const trace *t = trace_of(m);
    int signs = kind >= TARGET_R && m->named[at] == kind,
        counted = t->nodes[at].site;
    if (m->named[at] == TARGET_A_OF_ONE &&
        (kind == TARGET_AC || kind == TARGET_A_OF_RK))
        signs++;
    signs += kind == TARGET_LN_PHI && m->named[at] == TARGET_NONE &&
             mentions(m, at, "log ln log10");
    for (int k = 0; k < t->count; k++) {
        const finding *f = &m->trial.found[k];
        if (f->merit <= m->now.found[k].merit || t->nodes[k].site == counted ||
            (kind >= TARGET_R && m->now.found[k].is == STEP_RIGHT) ||
            (f->target && f->target->kind == kind))
            continue;
        /* At a low enough pressure any equation gives the right V. */
        if (kind == TARGET_P && f->state[TARGET_P] < IDEAL_PRESSURE &&
            f->target && f->target->kind > TARGET_COEFFICIENT_0 &&
            cubic_compare(&m->trial, k).right_count < 2)
            continue;
        counted = t->nodes[k].site;
        if (t->sites[counted].kind == SITE_EQUATION)
            signs += f->merit > 1 ? ENOUGH_SIGNS : 0;
        else if (f->target)
            signs += 1 + (f->target->kind == m->named[k] ||
                          (f->target->kind == TARGET_PRESSURE &&
                           m->named[k] == TARGET_P));
    }
    return signs;
}

/* Returns the gain. */
static int best_as_state(script_marker *m, int at, target_kind kind,
                         site_role *best)
{
    int site = trace_of(m)->nodes[at].site, most = 0;
    unit units[MOST_UNITS];
    size_t count = state_units(m, at, kind, units);
    bool is_known = m->roles[site].is == ROLE_STATE,
         is_named = !is_known && is_named_as_state(m, at, kind);
    *best =
        (site_role){is_named ? ROLE_STATE : ROLE_NONE, kind, .unit = units[0]};
    if (is_named)
        return 0; /* its unit is tried once the others are known too */
    for (size_t k = 0; k < count; k++) {
        site_role role = {ROLE_STATE, kind, .unit = units[k]};
        int gain = gain_from(m, site, role);
        if (gain > most &&
            signs_of_use(m, at, kind) + is_known >= ENOUGH_SIGNS) {
            most = gain;
            *best = role;
        }
    }
    return most;
}

/* A liquid's V hardly depends on P, so a number that P is worked from may pass
 * for P. The later step then does better. */
static bool try_as_state(script_marker *m, int at, target_kind kind)
{
    const trace *t = trace_of(m);
    site_role role, other;
    int gain = best_as_state(m, at, kind, &role);
    bool is_sure = m->roles[t->nodes[at].site].is == ROLE_STATE ||
                   is_named_as_state(m, at, kind);
    for (int k = at + 1; role.is == ROLE_STATE && !is_sure && k < t->count; k++)
        if (m->sample->is_final[k] && m->now.found[k].is == STEP_UNPLACED &&
            !replay_is_copy(&m->now, k) &&
            !(m->now.found[k].from >> TARGET_P) &&
            best_as_state(m, k, kind, &other) > gain)
            return false;
    return role.is == ROLE_STATE && settle(m, t->nodes[at].site, role);
}

/* Whether the step uses T, P and a root just as the line does. */
static bool has_shape_of(const script_marker *m, int at, const target *line)
{
    const finding *f = &m->now.found[at];
    target_set has = f->inputs & TARGETS_OF_STATE,
               needs = line->needs & TARGETS_OF_STATE;
    if (has & TARGET_BIT(TARGET_P))
        has &= ~TARGET_BIT(TARGET_GIVEN_V); /* a first guess */
    if ((line->kind == TARGET_Z || line->kind == TARGET_V) &&
        (f->uses & USES_EQUATION ||
         m->sample->is_iterated[trace_of(m)->nodes[at].site]))
        has |= TARGET_BIT(TARGET_Z);
    if (line->kind <= TARGET_MOLAR_MASS)
        return !f->inputs;
    return has == needs && finding_has_one_state(f) &&
           !(line->needs & ~f->inputs & TARGET_BIT(TARGET_COMPOSITION));
}

/* Tries the site as the line in the script's own unit, in that a power of ten
 * away that brings it nearest, and in SI. The best trial is left in place, and
 * its gain is returned. */
static int try_as_line(script_marker *m, int at, const target *line,
                       site_role *role)
{
    int site = trace_of(m)->nodes[at].site, most = -1;
    double value = m->now.values[at], own = marker_unit(m, line->dimension),
           si = targets_at(m->targets,
                           m->now.found[at].state)[line - m->targets->all];
    double tens = round(log10(fabs(si / own / value)));
    double nearest = line->kind == TARGET_R
                         ? targets_nearest_unit(m->targets, line, value, si)
                     : isfinite(tens) ? own * pow(10, tens)
                                      : own;
    bool has_unit =
        !dimension_is_number(line->dimension) && line->dimension != TEMPERATURE;
    bool is_own_first =
        !has_unit || (m->targets->knows_units && line->kind > TARGET_R &&
                      line->kind < TARGET_Z && line->kind != TARGET_PRESSURE);
    const double sizes[] = {is_own_first ? own : nearest,
                            is_own_first ? nearest : own, 1};
    *role = (site_role){ROLE_FAULTY, line->kind,
                        .overrules = m->now.found[at].is == STEP_RIGHT};
    site_role trial = *role;
    for (size_t k = 0;
         k < (has_unit && line->kind != TARGET_R ? COUNT_OF(sizes) : 1); k++) {
        trial.unit.scale = sizes[k];
        int gain =
            k && sizes[k] == sizes[k - 1] ? -1 : gain_from(m, site, trial);
        if (gain > most || k == 0) {
            most = gain;
            *role = trial;
        }
    }
    return role->unit.scale == trial.unit.scale && !has_unit
               ? most
               : gain_from(m, site, *role);
}

/* After its trial. A line that differs is no fault if it may be another fluid's
 * or another table's. */
static bool settle_as_line(script_marker *m, int at, site_role role)
{
    const finding *f = &m->trial.found[at];
    if (f->is != STEP_MENDED ||
        (role.kind == TARGET_OMEGA && !targets_first(m->targets, TARGET_M)))
        return false;
    double error = fabs(f->worked / f->right - 1);
    target_set fluid = TARGET_BIT(TARGET_TC) | TARGET_BIT(TARGET_PC) |
                       TARGET_BIT(TARGET_OMEGA);
    if (role.kind == TARGET_R && !(error < STILL_R))
        return false;
    bool has_own_constants =
        f->target->needs & fluid & ~f->inputs && role.kind < TARGET_Z;
    bool is_second =
        !f->inputs && first_placed(m, role.kind) && role.kind != TARGET_R;
    bool is_solved =
        trace_of(m)->sites[trace_of(m)->nodes[at].site].kind == SITE_EQUATION;
    double tables_differ = role.kind == TARGET_OMEGA
                               ? TABLES_DIFFER / fabs(f->right)
                               : TABLES_DIFFER;
    if ((has_own_constants && !m->task->constants_given &&
         error < tables_differ) ||
        (is_second && !m->targets->sheet->is.blend) ||
        (role.kind >= TARGET_Z && !is_solved && error < LEAST_LATE_FAULT))
        role.is = ROLE_EXCUSED;
    return settle(m, trace_of(m)->nodes[at].site, role);
}

/* A program's `a` is as often a_c, and its P is often worked from V. */
static const target *line_named(const script_marker *m, int at)
{
    const finding *f = &m->now.found[at];
    target_kind kind = m->named[at];
    if (kind == TARGET_A_OF_ONE && !(f->inputs & TARGET_BIT(TARGET_T)))
        kind = targets_first(m->targets, TARGET_A_OF_RK) ? TARGET_A_OF_RK
                                                         : TARGET_AC;
    if (kind == TARGET_P && f->inputs >> TARGET_TC)
        kind = TARGET_PRESSURE;
    if (kind == TARGET_DENSITY && !(f->inputs & TARGET_BIT(TARGET_MOLAR_MASS)))
        return NULL;
    /* f is any function's name. */
    if (kind == TARGET_F && !(f->inputs >> TARGET_LN_PHI) &&
        !mentions(m, at, "exp"))
        return NULL;
    bool is_told = m->called[at] && m->called[at]->told;
    return kind != TARGET_NONE &&
                   (is_told ? kind >= TARGET_R
                            : target_proof_of(kind) == BY_ITS_NAME)
               ? targets_first(m->targets, kind)
               : NULL;
}

static bool try_by_use(script_marker *m, int at)
{
    const finding *f = &m->now.found[at];
    int site = trace_of(m)->nodes[at].site, most = 0;
    site_role best = {ROLE_NONE};
    const target *named = line_named(m, at);
    for (target_kind kind = TARGET_R; kind < TARGET_NONE; kind++) {
        const target *line = targets_first(m->targets, kind);
        if (!line || target_proof_of(kind) == NEVER_BLAMED ||
            f->inputs & TARGET_BIT(kind) ||
            (m->sample->is_iterated[site] &&
             (kind == TARGET_Z || kind == TARGET_V || kind <= TARGET_OMEGA_B ||
              (kind > TARGET_Z && !(f->uses & USES_EQUATION)))))
            continue;
        /* Its fault may be a T for a Tc, which changes its shape. */
        bool is_called_it = kind < TARGET_COEFFICIENT_2 &&
                            !(f->uses & USES_EQUATION) &&
                            finding_has_one_state(f) &&
                            (kind == m->named[at] ||
                             (kind >= TARGET_AC && kind <= TARGET_A_OF_RK &&
                              m->named[at] == TARGET_A_OF_ONE)) &&
                            (kind > TARGET_OMEGA_B || !f->inputs);
        bool has_constants =
            !(line->needs & ~f->inputs & ~TARGET_BIT(TARGET_R));
        if (f->inputs && !(f->inputs >> TARGET_R) && !is_called_it)
            continue; /* it is only T or P, in another unit */
        if (!(is_called_it || has_shape_of(m, at, line)) ||
            (f->inputs &&
             f->uses & (has_constants ? USES_UNSURE : USES_DOUBTFUL)) ||
            (kind <= TARGET_OMEGA && kind != m->named[at] &&
             first_placed(m, kind)))
            continue;
        site_role role;
        int gain = try_as_line(m, at, line, &role);
        const finding *tried = &m->trial.found[at];
        bool is_unlike = !f->inputs &&
                         (kind != m->named[at] || kind > TARGET_OMEGA) &&
                         !(fabs(tried->worked / tried->right - 1) < STILL_LIKE);
        bool is_named_otherwise =
            f->inputs && named && named->kind != kind && !is_called_it;
        if (gain > most && !is_unlike &&
            signs_of_use(m, at, kind) >= ENOUGH_SIGNS + is_named_otherwise) {
            most = gain;
            best = role;
        }
    }
    return most > 0 && gain_from(m, site, best) > 0 &&
           settle_as_line(m, at, best);
}

/* Whether the step is the line times or over a number written in it, such as an
 * amount or a molar mass. */
static bool is_scaled(const script_marker *m, int at, const finding *f)
{
    const syntax *written =
        trace_of(m)->sites[trace_of(m)->nodes[at].site].shown;
    double ratio = log10(fabs(f->worked / f->right));
    for (const token *t = written->from; t <= written->to; t++) {
        double typed =
            t->kind == TOKEN_NUMBER ? log10(strtod(t->start, NULL)) : NAN;
        bool is_power = t > written->from && *t[-1].word == '^';
        if (!is_power && fabs(remainder(typed, 1)) > CONSTANTS_DIFFER &&
            fmin(fabs(remainder(ratio - typed, 1)),
                 fabs(remainder(ratio + typed, 1))) < CONSTANTS_DIFFER)
            return true;
    }
    return false;
}

static bool is_coefficient(const script_marker *m, int at)
{
    const trace *t = trace_of(m);
    for (int k = at; k < t->count; k++)
        for (int c = t->nodes[k].left;
             t->nodes[k].op == TRACE_ROOT && c <= t->nodes[k].right; c++)
            if (trace_origin(t, c) == at)
                return true;
    return false;
}

/* Not a line that is worked from itself or from what follows it, as a whole H
 * is from its departure. */
static bool comes_too_late(const script_marker *m, int at, const target *line)
{
    if (line->kind == TARGET_Z && m->now.found[at].inputs >> TARGET_V == 1)
        return false; /* the root was V */
    for (size_t k = 0; k < m->targets->count; k++) {
        const target *used = &m->targets->all[k];
        if (m->now.found[at].inputs & TARGET_BIT(used->kind) &&
            used->kind > TARGET_Z && row_uses(used->line->row, line->line->row))
            return true;
    }
    return m->now.found[at].inputs & TARGET_BIT(line->kind);
}

/* On a page with two systems of units, only a T, P or V that is the problem's
 * is known to have been read in the right one. */
static bool has_doubtful_units(const script_marker *m, const finding *f)
{
    bool has_own_state =
        f->state[TARGET_GIVEN_V] > 0 ||
        (f->state[TARGET_P] > 0 &&
         fabs(f->state[TARGET_P] / m->targets->P - 1) > SAME_STATE);
    for (int k = 0; has_own_state && k < trace_of(m)->count; k++) {
        const finding *step = &m->now.found[k];
        if (step->is == STEP_RIGHT && step->target->kind <= TARGET_PC &&
            fabs(step->unit / unit_of_kind(m, step->target->kind, NAN) - 1) >
                SAME_STATE)
            return true;
    }
    return false;
}

static bool try_by_name(script_marker *m, int at)
{
    const finding *f = &m->now.found[at];
    const target *line = line_named(m, at);
    int site = trace_of(m)->nodes[at].site;
    bool has_both_phases = f->uses & USES_LIQUID && f->uses & USES_VAPOUR;
    /* Cardano's formula may go through complex numbers. */
    if (!line || !m->sample->is_final[at] || has_both_phases ||
        has_doubtful_units(m, f) ||
        (!isfinite(m->now.values[at]) &&
         (line->kind == TARGET_Z || line->kind == TARGET_V)))
        return false;
    bool is_constant = line->kind <= TARGET_OMEGA,
         is_told = m->called[at] && m->called[at]->told;
    bool is_iterated = m->sample->is_iterated[site] &&
                       !(f->inputs & TARGET_BIT(TARGET_Z)) &&
                       line->kind >= TARGET_Z;
    if (is_iterated && (f->last_mended >= 0 || trace_of(m)->is_cut_short))
        return false;
    unsigned doubts = is_constant || (is_told && !f->inputs) ? USES_FOREIGN
                      : is_iterated ? USES_STRANGER | USES_FOREIGN
                                    : USES_DOUBTFUL;
    if (f->uses & doubts ||
        (m->leads_on[at] && !is_iterated && line->kind != TARGET_R &&
         (m->serves[at] || is_constant)))
        return false;
    if (!(is_told && !f->inputs) &&
        (!has_shape_of(m, at, line) || comes_too_late(m, at, line) ||
         is_coefficient(m, at) || (!is_constant && !(f->inputs >> TARGET_R))))
        return false;
    site_role role;
    return try_as_line(m, at, line, &role) >= 0 &&
           (is_constant || !f->inputs ||
            !is_scaled(m, at, &m->trial.found[at])) &&
           settle_as_line(m, at, role);
}

/* An equation with a faulty line inside it has had its fault. */
static bool try_equation(script_marker *m, int at)
{
    const trace_node *n = &trace_of(m)->nodes[at];
    if (n->left < 0 || n->imaginary != 0 ||
        !finding_has_one_state(&m->now.found[at]))
        return false;
    const finding *inside = &m->now.found[n->left];
    cubic_comparison c = cubic_compare(&m->now, at);
    const target *Z = targets_first(m->targets, TARGET_Z);
    if (!Z || inside->uses & USES_DOUBTFUL || !has_shape_of(m, at, Z) ||
        !(inside->from >> TARGET_R) || c.right_count == 3)
        return false;
    bool is_solution = trace_of(m)->nodes[n->left].op == TRACE_SOLUTION;
    if (c.right_count == 2)
        return settle(
            m, n->site,
            (site_role){ROLE_FAULTY, c.kind, .unit = {.scale = c.unit}});
    if (has_doubtful_units(m, inside))
        return false;
    for (target_kind kind = TARGET_Z; kind <= TARGET_V;
         kind += TARGET_V - TARGET_Z) {
        site_role role = {
            ROLE_FAULTY, kind,
            .unit = {.scale = kind == TARGET_Z ? 1
                              : c.right_count && c.kind == kind
                                  ? c.unit
                                  : marker_unit(m, MOLAR_VOLUME)}};
        if (is_solution &&
            inside->last_mended > trace_of(m)->nodes[n->left].left)
            role.is = ROLE_EXCUSED;
        int gain = gain_from(m, n->site, role);
        bool is_named =
            (m->named[at] == kind ||
             (c.right_count && c.kind == kind && kind == TARGET_Z)) &&
            isfinite(m->now.values[at]) && !m->serves[at];
        if (gain >= 0 &&
            (is_named || signs_of_use(m, at, kind) >= ENOUGH_SIGNS))
            return settle_as_line(m, at, role);
    }
    return false;
}

/* The site's step that is likeliest to show what it is: its last word, unless
 * that is placed and another is not. */
static int step_to_try(const script_marker *m, int site)
{
    int chosen = -1, best = -1;
    for (int k = 0; k < trace_of(m)->count; k++) {
        if (!is_step_of(m, k, site) || trace_of(m)->nodes[k].imaginary != 0)
            continue;
        bool is_open =
            m->now.found[k].is == STEP_UNPLACED &&
            (m->sample->is_final[k] || !m->sample->is_iterated[site]);
        int rank = 2 * is_open + m->sample->is_final[k];
        chosen = rank > best ? k : chosen;
        best = rank > best ? rank : best;
    }
    return chosen;
}

/* A slip may turn one line into another: α without its square is √α, and
 * Redlich and Kwong's a with Tc² is a_c. */
static bool try_as_named(script_marker *m, int at)
{
    const target *line = line_named(m, at);
    site_role role;
    return line && line->kind != m->now.found[at].target->kind &&
           !m->serves[at] && m->now.found[at].inputs && line->kind < TARGET_Z &&
           try_as_line(m, at, line, &role) > 0 &&
           signs_of_use(m, at, line->kind) >= ENOUGH_SIGNS &&
           settle_as_line(m, at, role);
}

/* In the unit of Pc, so that nothing calls for another reading of it. */
static bool is_problems_P(const script_marker *m, const finding *f)
{
    return f->target && f->target->kind == TARGET_P &&
           m->task->problem->given.has[DATUM_P] &&
           fabs(f->state[TARGET_P] / m->targets->P - 1) < SAME_STATE &&
           fabs(f->unit / unit_of_kind(m, TARGET_PC, NAN) - 1) < SAME_STATE;
}

static bool try_site(script_marker *m, int site, bool names_only)
{
    int at = step_to_try(m, site);
    site_kind sort = trace_of(m)->sites[site].kind;
    if (at < 0 || sort == SITE_TEST ||
        (m->sample->is_iterated[site] && !m->sample->is_final[at]) ||
        m->roles[site].is > ROLE_STATE)
        return false;
    const finding *f = &m->now.found[at];
    bool is_open = f->is == STEP_UNPLACED && !(f->uses & USES_FOREIGN),
         is_copy = replay_is_copy(&m->now, at);
    if (m->roles[site].is == ROLE_STATE)
        return m->is_suspect[at] && !is_problems_P(m, f) &&
               try_as_state(m, at, m->roles[site].kind);
    for (target_kind kind = 0; kind < TARGET_R; kind++) {
        bool is_free = !(f->from & TARGETS_OF_STATE & ~TARGET_BIT(TARGET_T)) ||
                       m->sample->is_iterated[site] ||
                       f->from == TARGET_BIT(kind);
        bool is_reduced = !f->inputs && m->named[at] == TARGET_TR + kind;
        bool is_worth_trying =
            !names_only && sort != SITE_EQUATION &&
            !(f->uses & USES_EQUATION && !m->sample->is_iterated[site]) &&
            is_free && (is_open || is_reduced) &&
            (m->is_suspect[at] || m->leads_on[at]) && m->named[at] != TARGET_PC;
        if ((is_named_as_state(m, at, kind) || is_worth_trying) &&
            try_as_state(m, at, kind))
            return true;
    }
    if (!names_only && !is_copy && f->is == STEP_RIGHT)
        return try_as_named(m, at);
    if (names_only || !is_open || is_copy || sort == SITE_SUPPLIED)
        return false;
    if (sort == SITE_EQUATION)
        return try_equation(m, at);
    return (m->is_suspect[at] && try_by_use(m, at)) || try_by_name(m, at);
}

/* In the order in which they are first reached. */
static bool try_sites(script_marker *m, bool names_only)
{
    const trace *t = trace_of(m);
    bool *seen = memory_zeroed((size_t)t->site_count, sizeof *seen),
         changed = false;
    for (int k = 0;
         k < t->count && (names_only || m->targets->effort < MOST_EFFORT);
         k++) {
        if (t->nodes[k].op != TRACE_STEP || seen[t->nodes[k].site])
            continue;
        seen[t->nodes[k].site] = true;
        changed |= try_site(m, t->nodes[k].site, names_only);
        m->targets->effort += t->count / 4;
    }
    free(seen);
    if (changed)
        marker_refresh(m);
    return changed;
}

void marker_find_faults(script_marker *m)
{
    for (int round = 0; round < MOST_ROUNDS && try_sites(m, false); round++)
        continue;
}

void marker_open(script_marker *m, const page_task *task, const sample *s,
                 targets *t, const page_name *names)
{
    size_t count = (size_t)s->trace.count;
    t->knows_units = false;
    *m = (script_marker){
        task,
        s,
        t,
        names,
        .roles = memory_zeroed((size_t)s->trace.site_count, sizeof(site_role)),
        .called = memory_zeroed(count, sizeof(page_name *)),
        .named = memory_zeroed(count, sizeof(target_kind)),
        .serves = memory_zeroed(count, sizeof(bool)),
        .leads_on = memory_zeroed(count, sizeof(bool)),
        .is_suspect = memory_zeroed(count, sizeof(bool))};
    for (int k = 0; k < s->trace.count; k++) {
        const trace_node *n = &s->trace.nodes[k];
        int origin = trace_origin(&s->trace, k);
        m->named[k] = TARGET_NONE;
        if (n->op != TRACE_STEP || !names[n->site].line)
            continue;
        m->called[k] = &names[n->site];
        m->named[k] = targets_kind_named(t, m->called[k]);
        if (!m->called[origin]) {
            m->called[origin] = m->called[k];
            m->named[origin] = m->named[k];
        }
    }
    m->now = m->trial =
        (replay){s, t, m->roles, m->named, m->serves, NULL, NULL};
    replay_open(&m->now);
    replay_open(&m->trial);
    marker_refresh(m);
    for (int round = 0; round < MOST_ROUNDS && try_sites(m, true); round++)
        continue;
}

void marker_close(script_marker *m)
{
    replay_close(&m->now);
    replay_close(&m->trial);
    free(m->roles);
    free((void *)m->called);
    free(m->named);
    free(m->serves);
    free(m->leads_on);
    free(m->is_suspect);
}
