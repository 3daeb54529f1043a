/* The equal-area picture, measured as it is drawn, against quadrature. */
#include "looking.h"
#include "support/memory.h"

typedef struct cut {
    eos_mixture fluid;
    double P, area[2]; /* of the valley and the hill */
} cut;

static double height(const cut *c, double ln_gap)
{
    double gap = exp(ln_gap);
    return (c->fluid.system->model->pressure(&c->fluid, c->fluid.b + gap) -
            c->P) *
           gap;
}

/* `shift` is 0 at Psat, and -1 and 1 at the limits of three roots. */
static cut cut_at(const eos_system *system, double Tr, double shift)
{
    enum { STRIPS = 4000 };
    double T = Tr * system->component->critical.T, Z[3];
    double Psat = saturation_at(system, T).P;
    eos_spinodal at[2];
    cut c = {0};
    assert_ok(eos_spinodals(system, T, at));
    double limit = shift > 0 ? at[1].P : fmax(at[0].P, 1e-3 * Psat);
    c.P = Psat * pow(limit / Psat, fabs(shift));
    eos_mixture_at(system, T, NULL, &c.fluid);
    assert_int_equal(system->model->roots(&c.fluid, c.P, Z), 3);
    for (int k = 0; k < 2; k++) {
        double from = log(eos_volume(Z[k], T, c.P) - c.fluid.b),
               step = (log(eos_volume(Z[k + 1], T, c.P) - c.fluid.b) - from) /
                      STRIPS;
        for (int i = 0; i < STRIPS; i++)
            c.area[k] +=
                (k ? step : -step) * height(&c, from + (i + 0.5) * step);
    }
    return c;
}

/* As a share of the frame, inside which all of it must lie. */
static double area_on_page(const plot *p, const series *lobe)
{
    double level = axis_fraction(&p->y, lobe->level), sum = 0, x0 = 0, y0 = 0;
    for (size_t i = 0; i < lobe->count; i++) {
        double x = axis_fraction(&p->x, lobe->points[i][0]),
               y = axis_fraction(&p->y, lobe->points[i][1]);
        assert_true(x > 0 && x < 1 && y > 0 && y < 1);
        sum += i ? (x - x0) * ((y + y0) / 2 - level) : 0;
        x0 = x;
        y0 = y;
    }
    return lobe->style == STYLE_HILL ? sum : -sum;
}

static void check_page(const eos_system *system, double Tr, double shift)
{
    cut c = cut_at(system, Tr, shift);
    plot p = plot_of("areas", system, c.fluid.T, c.P);
    double joules = (p.x.high - p.x.low) * (p.y.high - p.y.low) *
                    (strstr(p.y.label, "J/mol") ? 1 : 100);
    for (int k = 0; k < 2; k++) {
        const series *lobe = styled(&p, k ? STYLE_HILL : STYLE_VALLEY);
        double share = area_on_page(&p, lobe);
        assert_close(share * joules, c.area[k], 1e-3);
        assert_close(strtod(lobe->detail, NULL), c.area[k], 1e-3);
        assert_true(shift != 0 || share > (Tr < 0.4 ? 0.005 : 0.04));
    }
    plot_free(&p);
}

TEST(polygons_have_the_true_areas_for_any_fluid_model_T_and_P)
{
    static const char *const fluids[] = {"helium", "methane", "water",
                                         "toluene", "n-dodecane"};
    static const double reduced[] = {0.15, 0.3,  0.5,  0.7,   0.85,
                                     0.9,  0.93, 0.97, 0.999, 1 - 1e-6};
    static const double shifts[] = {-0.95, -0.3, 0, 0.3, 0.95};
    for (int m = 0; m < EOS_MODEL_COUNT; m++) {
        for (size_t f = 0; f < COUNT_OF(fluids); f++) {
            const eos_system *system = named(eos_models[m], fluids[f]);
            for (size_t t = 0; t < COUNT_OF(reduced); t++)
                for (size_t k = 0; k < COUNT_OF(shifts); k++)
                    check_page(system, reduced[t], shifts[k]);
        }
    }
}

TEST(V_is_linear_while_both_lobes_show)
{
    for (int m = 0; m < EOS_MODEL_COUNT; m++) {
        const eos_system *system = named(eos_models[m], "toluene");
        for (int cold = 0; cold < 2; cold++) {
            cut c = cut_at(system, cold ? 0.7 : 0.95, 0);
            plot p = plot_of("areas", system, c.fluid.T, c.P);
            assert_string_equal(p.x.label,
                                cold ? "ln(V / (L/mol))" : "V / (L/mol)");
            assert_int_equal(p.caption.length > 0, cold);
            plot_free(&p);
        }
    }
}

/* By van der Waals each area tends to 6 Pc Vc (1 - Tr)². */
TEST(the_areas_keep_their_figures_up_to_the_critical_point)
{
    const eos_system *system = named(&eos_vdw, "toluene");
    eos_critical top = system->component->critical;
    for (int digits = 5; digits <= 8; digits++) {
        double below = pow(10, -digits), valley, hill;
        cut c = cut_at(system, 1 - below, 0);
        assert_ok(eos_loop_areas(&c.fluid, c.P, &valley, &hill));
        assert_close(valley, 6 * top.P * top.V * below * below, 1e-3);
        assert_close(hill, 6 * top.P * top.V * below * below, 1e-3);
    }
}

static int row_holding(const canvas *c, const char *glyph)
{
    for (int row = 1; row < c->rows; row++)
        for (int column = 0; column < c->columns / 3; column++)
            if (strcmp(canvas_cell(c, row, column)->glyph, glyph) == 0)
                return row;
    fail();
    return 0;
}

/* The dots between the level line, which is the lowest of the liquid mark's
 * row, and the farthest dot of the lobe's colour; in ASCII, its characters. */
static double area_on_canvas(const canvas *c, const series *lobe)
{
    bool hill = lobe->style == STYLE_HILL;
    int level = 4 * row_holding(c, c->ascii ? "L" : "●") + 3, area = 0;
    for (int x = 0; x < 2 * c->columns; x++) {
        int farthest = 0;
        for (int y = 0; y < 4 * c->rows; y++) {
            const cell *at = canvas_cell(c, y / 4, x / 2);
            int out = hill ? level - y : y - level;
            if (at->colour != lobe->colour)
                continue;
            area += strcmp(at->glyph, hill ? "+" : "=") == 0;
            farthest = braille_dot(at, x % 2, y % 4) && out > farthest
                           ? out
                           : farthest;
        }
        area += farthest;
    }
    return area;
}

static void check_canvas(canvas c, double Tr, double shift)
{
    const eos_system *system = named(&eos_srk, "toluene");
    cut truth = cut_at(system, Tr, shift);
    plot p = plot_of("areas", system, truth.fluid.T, truth.P);
    for (series *s = p.series; s < p.series + p.count; s++)
        s->label[0] = '\0'; /* so that the legend's samples are not counted */
    draw(&c, &p);
    double valley = area_on_canvas(&c, styled(&p, STYLE_VALLEY)),
           hill = area_on_canvas(&c, styled(&p, STYLE_HILL));
    /* Marks hide a few dots, and a character is worth eight. */
    assert_true(valley + hill > 100);
    assert_within(hill / (valley + hill),
                  truth.area[1] / (truth.area[0] + truth.area[1]),
                  (c.ascii ? 4 : 6) / (valley + hill));
    canvas_free(&c);
    plot_free(&p);
}

TEST(dots_and_characters_are_in_the_ratio_of_the_true_areas)
{
    static const double cases[][2] = {{0.25, 0},    {0.5, -0.3},  {0.843, 0},
                                      {0.843, 0.3}, {0.95, -0.3}, {0.9999, 0}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        check_canvas((canvas){.columns = 78, .rows = 9}, cases[i][0],
                     cases[i][1]);
        check_canvas((canvas){.columns = 78, .rows = 20}, cases[i][0],
                     cases[i][1]);
        check_canvas((canvas){78, 13, .ascii = true}, cases[i][0], cases[i][1]);
    }
}

TEST(the_lobes_differ_without_colour)
{
    plot p = plot_of("areas", named(&eos_srk, "toluene"), 500, 10e5);
    canvas c = {78, 13, .keyed = true};
    draw(&c, &p);
    assert_true(canvas_says(&c, "⣒⣒⣒⣒") && canvas_says(&c, "⣒ valley"));
    assert_true(canvas_says(&c, "⡇⡇⡇⡇") && canvas_says(&c, "⡇ hill"));
    canvas_free(&c);
    plot_free(&p);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(
            polygons_have_the_true_areas_for_any_fluid_model_T_and_P),
        cmocka_unit_test(V_is_linear_while_both_lobes_show),
        cmocka_unit_test(the_areas_keep_their_figures_up_to_the_critical_point),
        cmocka_unit_test(
            dots_and_characters_are_in_the_ratio_of_the_true_areas),
        cmocka_unit_test(the_lobes_differ_without_colour),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
