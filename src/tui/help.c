/* The list of keys. */
#include <stdlib.h>

#include "support/memory.h"
#include "tui/app.h"

static void fill(page *p, const void *unused)
{
    static const char *const keys[][2] = {
        {"← → 1-9", "go to another step; ↑ ↓ scroll"},
        {"< >", "slide into view what a small window cuts off"},
        {"e", "change something; or go straight to it:"},
        {"  T  P", "type a temperature or pressure, with any unit"},
        {"  [ ]", "lower or raise T"},
        {"  - +", "lower or raise P; the keys , and . do so finely"},
        {"  f  F", "choose a fluid from the list, or type its constants"},
        {"  m", "choose the model"},
        {"  x", "build a mixture, and set its k_ij"},
        {"  w", "give V, an amount, a valve or compressor, or own data"},
        {"  r", "reset T and P to suit the fluid"},
        {"Space", "run the solver for one iteration; Backspace goes back"},
        {"g", "move P to the solver's latest trial"},
        {"t", "try it: hide this step's results and type your own"},
        {"h", "hide or show the results of every step"},
        {"b", "read the book, at this step's section"},
        {"c", "see the book's code that computed this step"},
        {"p", "see the plot full size, and other plots"},
        {"s", "save the plot as .png, .svg, .pdf or .gp"},
        {"v", "compare all the models with the real fluid"},
        {"l", "do the labs"},
        {"q", "go back, or quit"},
    };
    (void)unused;
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        char *line =
            text_format("%s%*s%s", keys[i][0],
                        12 - terminal_text_width(keys[i][0]), "", keys[i][1]);
        page_add(p, INK_PLAIN, 1, 12, line);
        free(line);
    }
    char *last = text_format(
        "\nA number such as (5-10) or (A4.1) is that of an equation in the "
        "book: press b, then / and the number. A bare number that you type is "
        "in %s, %s or %s.",
        shown_name(TEMPERATURE), shown_name(PRESSURE),
        shown_name(MOLAR_VOLUME));
    page_add(p, INK_FAINT, 1, 0, last);
    free(last);
}

void help_screen(void)
{
    reading_screen("Keys", fill, NULL);
}
