#include "tui/terminal.h"

#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define NCURSES_WIDECHAR 1
#define NCURSES_NOMACROS
#include <curses.h>

#include "support/display.h"
#include "support/memory.h"
#include "support/palette.h"
#include "support/words.h"
#include "tui/keys.h"

static SCREEN *screen;
static bool ascii;
static int colours;
static int cursor_row = -1, cursor_column;
static volatile sig_atomic_t ending_signal;

/* The signal takes effect between keys, so that no save is cut short. */
static void note_signal(int number)
{
    ending_signal = number;
}

static void start_colours(void)
{
    bool coloured = display_has_colour() && has_colors() &&
                    start_color() == OK && use_default_colors() == OK;
    /* With more than a full palette, a colour's number is its RGB. */
    colours = 0;
    if (coloured)
        colours = COLORS > FULL_PALETTE ? 8 : COLORS;
    for (hue h = 0; coloured && h < HUE_COUNT; h++)
        if (h != HUE_PLAIN)
            init_pair((short)h, (short)palette_number(h, colours), -1);
}

/* A server seldom knows the newest terminals, but it knows what they imitate.
 */
static const char *older_relative(const char *name)
{
    static const char *const relatives[][2] = {{"screen", "screen-256color"},
                                               {"tmux", "screen-256color"},
                                               {"xterm", "xterm-256color"},
                                               {"alacritty", "xterm-256color"},
                                               {"foot", "xterm-256color"},
                                               {"wezterm", "xterm-256color"},
                                               {"putty", "xterm-256color"},
                                               {"st-", "xterm-256color"},
                                               {"konsole", "xterm-256color"},
                                               {"gnome", "xterm-256color"},
                                               {"linux", "linux"},
                                               {"vt", "vt100"}};
    for (size_t i = 0; i < COUNT_OF(relatives); i++)
        if (string_starts_with(name, relatives[i][0]))
            return relatives[i][1];
    return NULL;
}

bool terminal_open(failure *why)
{
    static const int endings[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};
    const char *name = getenv("TERM");
    if (!isatty(STDIN_FILENO) || !isatty(STDOUT_FILENO) || !name ||
        strcmp(name, "dumb") == 0)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "the walk on screen needs a terminal; `eoslab "
                           "steps` prints the same walk as text");
    for (size_t i = 0; i < COUNT_OF(endings); i++)
        sigaction(endings[i], &(struct sigaction){.sa_handler = note_signal},
                  NULL);
    unsetenv("LINES"); /* these would freeze the size */
    unsetenv("COLUMNS");
    display_load_locale();
    screen = newterm(name, stdout, stdin);
    if (!screen && older_relative(name))
        screen = newterm(older_relative(name), stdout, stdin);
    if (!screen)
        return failure_set(why, FAILURE_SYSTEM,
                           "the terminal type \"%s\" is unknown here; try "
                           "TERM=xterm, or `eoslab steps`",
                           name);
    ascii = !display_is_utf8();
    keys_start(name);
    start_colours();
    return true;
}

void terminal_close(void)
{
    keys_stop();
    endwin();
    delscreen(screen);
    if (ending_signal) {
        signal(ending_signal, SIG_DFL);
        raise(ending_signal);
    }
}

bool terminal_has_colour(void)
{
    return colours >= FULL_PALETTE;
}

area terminal_area(void)
{
    return (area){0, 0, LINES, COLS};
}

/* The terminal may be seen to go before its SIGHUP comes, or with none coming.
 * The program then ends as if by that signal. */
static bool hung_up(void)
{
    struct pollfd input = {.fd = STDIN_FILENO, .events = POLLIN};
    if (!ending_signal && poll(&input, 1, 0) > 0 &&
        input.revents & (POLLHUP | POLLERR | POLLNVAL))
        ending_signal = SIGHUP;
    return ending_signal != 0;
}

int terminal_key(int wait)
{
    int key;
    do
        key = hung_up() ? PRESS_HANGUP : keys_read(wait < 0 ? 250 : wait);
    while (key == PRESS_NONE && wait < 0);
    return key;
}

void terminal_clear(void)
{
    werase(stdscr);
    cursor_row = -1;
}

void terminal_cursor(int row, int column)
{
    cursor_row = row;
    cursor_column = column;
}

void terminal_show(void)
{
    curs_set(cursor_row >= 0);
    if (cursor_row >= 0)
        wmove(stdscr, cursor_row, cursor_column);
    wrefresh(stdscr);
}

static void use_style(style s)
{
    static const struct {
        attr_t attributes;
        hue hue;
    } looks[] = {[LOOK_RESULT] = {A_BOLD, HUE_GREEN},
                 [LOOK_FAINT] = {A_NORMAL, HUE_GREY},
                 [LOOK_BAR] = {A_REVERSE, HUE_PLAIN},
                 [LOOK_TITLE] = {A_BOLD, HUE_BLUE},
                 [LOOK_CHOSEN] = {A_REVERSE, HUE_BLUE},
                 [LOOK_WARNING] = {A_BOLD, HUE_RED}};
    hue h = s >= LOOK_SERIES ? (hue)(s - LOOK_SERIES) : looks[s].hue;
    bool plain = !colours || (s == LOOK_RESULT && colours < FULL_PALETTE);
    wattr_set(stdscr, s >= LOOK_SERIES ? A_NORMAL : looks[s].attributes,
              (short)(plain ? HUE_PLAIN : h), NULL);
}

int terminal_text_width(const char *utf8)
{
    text safe = {0};
    display_add(&safe, utf8, ascii);
    int width = display_width(safe.bytes, safe.length);
    text_free(&safe);
    return width;
}

int draw_text(int row, int column, int columns, style s, const char *utf8)
{
    text safe = {0};
    display_add(&safe, utf8, ascii);
    safe.bytes[strcspn(safe.bytes, "\n")] = '\0';
    size_t bytes = display_fit(
        safe.bytes, columns < COLS - column ? columns : COLS - column);
    use_style(s);
    if (bytes && wmove(stdscr, row, column) == OK)
        waddnstr(stdscr, safe.bytes, (int)bytes);
    column += display_width(safe.bytes, bytes);
    text_free(&safe);
    return column;
}

void draw_fill(int row, int column, int columns, style s, const char *glyph)
{
    text line = {0};
    for (int i = 0; i < columns; i++)
        text_add(&line, glyph);
    draw_text(row, column, columns, s, text_string(&line));
    text_free(&line);
}

page terminal_page(area a)
{
    return (page){.columns = a.columns, .ascii = ascii};
}

bool terminal_scroll(int key, int rows, int *scroll)
{
    int by = 0;
    if (key == PRESS_DOWN || key == PRESS_UP)
        by = key == PRESS_DOWN ? 1 : -1;
    else if (key == PRESS_PAGE_DOWN || key == PRESS_PAGE_UP)
        by = key == PRESS_PAGE_DOWN ? rows - 1 : 1 - rows;
    *scroll += by;
    return by != 0;
}

int terminal_within(int value, int most)
{
    if (value > most)
        return most;
    return value < 0 ? 0 : value;
}
