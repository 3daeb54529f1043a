#include "tui/terminal.h"

#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define NCURSES_WIDECHAR 1
#define NCURSES_NOMACROS
#include <curses.h>

#include "plot/plot.h"
#include "support/display.h"

static SCREEN *screen;
static bool coloured, ascii;
static int cursor_row = -1, cursor_column;
static volatile sig_atomic_t ending_signal;

/* The signal takes effect between keys, so that no save is cut short. */
static void note_signal(int number)
{
    ending_signal = number;
}

static void start_colours(void)
{
    static const short colours[PLOT_COLOURS] = {
        -1,           COLOR_BLUE, COLOR_RED, COLOR_GREEN, COLOR_MAGENTA,
        COLOR_YELLOW, COLOR_CYAN, -1};
    coloured = display_has_colour() && has_colors() && start_color() == OK &&
               use_default_colors() == OK;
    for (short i = 1; coloured && i < PLOT_COLOURS; i++) {
        bool brighter =
            COLORS >= 16 && (colours[i] == COLOR_BLUE || colours[i] < 0);
        init_pair(i,
                  (short)(!brighter        ? colours[i]
                          : colours[i] < 0 ? 8
                                           : colours[i] + 8),
                  -1);
    }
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
    for (size_t i = 0; i < 4; i++)
        sigaction(endings[i], &(struct sigaction){.sa_handler = note_signal},
                  NULL);
    unsetenv("LINES"); /* these would freeze the size */
    unsetenv("COLUMNS");
    screen = newterm(NULL, stdout, stdin);
    if (!screen)
        return failure_set(why, FAILURE_SYSTEM,
                           "the terminal type \"%s\" is unknown here; try "
                           "TERM=xterm, or `eoslab steps`",
                           name);
    ascii = !display_is_utf8();
    cbreak();
    noecho();
    keypad(stdscr, TRUE);
    set_escdelay(25);
    start_colours();
    return true;
}

void terminal_close(void)
{
    endwin();
    delscreen(screen);
    if (ending_signal) {
        signal(ending_signal, SIG_DFL);
        raise(ending_signal);
    }
}

bool terminal_has_colour(void)
{
    return coloured;
}

area terminal_area(void)
{
    return (area){0, 0, LINES, COLS};
}

static int translate(wint_t code)
{
    static const int keys[][2] = {{KEY_UP, PRESS_UP},
                                  {KEY_DOWN, PRESS_DOWN},
                                  {KEY_LEFT, PRESS_LEFT},
                                  {KEY_RIGHT, PRESS_RIGHT},
                                  {KEY_PPAGE, PRESS_PAGE_UP},
                                  {KEY_NPAGE, PRESS_PAGE_DOWN},
                                  {KEY_HOME, PRESS_HOME},
                                  {KEY_END, PRESS_END},
                                  {KEY_BACKSPACE, PRESS_BACKSPACE},
                                  {KEY_DC, PRESS_DELETE},
                                  {KEY_BTAB, PRESS_BACK_TAB},
                                  {KEY_ENTER, PRESS_ENTER}};
    for (size_t i = 0; i < sizeof keys / sizeof *keys; i++)
        if ((wint_t)keys[i][0] == code)
            return keys[i][1];
    return PRESS_RESIZE; /* or an unknown key, for which a repaint does no harm
                          */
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
    wint_t code = 0;
    int kind = ERR;
    wtimeout(stdscr, wait < 0 ? 250 : wait);
    do {
        if (hung_up())
            return PRESS_HANGUP;
        kind = wget_wch(stdscr, &code);
    } while (kind == ERR && wait < 0);
    if (kind != OK)
        return kind == ERR ? PRESS_NONE : translate(code);
    if (code == '\f')
        clearok(curscr, TRUE);
    return code == '\r'                  ? PRESS_ENTER
           : code == 127 || code == '\b' ? PRESS_BACKSPACE
                                         : (int)code;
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
        short colour;
    } looks[] = {[LOOK_RESULT] = {A_BOLD, 3},    [LOOK_FAINT] = {A_DIM, 0},
                 [LOOK_BAR] = {A_REVERSE, 0},    [LOOK_TITLE] = {A_BOLD, 6},
                 [LOOK_CHOSEN] = {A_REVERSE, 6}, [LOOK_WARNING] = {A_BOLD, 5}};
    short colour =
        (short)(s >= LOOK_SERIES ? (short)(s - LOOK_SERIES) : looks[s].colour);
    wattr_set(stdscr, s >= LOOK_SERIES ? A_NORMAL : looks[s].attributes,
              (short)(coloured ? colour : 0), NULL);
}

int text_columns(const char *utf8)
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

page page_for(area a)
{
    return (page){.columns = a.columns, .ascii = ascii};
}

void draw_page(area a, const page *p, int *scroll)
{
    int most = (int)p->count > a.rows ? (int)p->count - a.rows : 0;
    *scroll = *scroll > most ? most : *scroll < 0 ? 0 : *scroll;
    for (int row = 0; row < a.rows && row + *scroll < (int)p->count; row++) {
        const page_line *line = &p->lines[row + *scroll];
        draw_text(a.top + row, a.left, a.columns, (style)line->ink, line->text);
        if (line->result_to > line->result_from) {
            int before = display_width(line->text, line->result_from);
            draw_text(a.top + row, a.left + before,
                      display_width(line->text, line->result_to) - before,
                      LOOK_RESULT, line->text + line->result_from);
        }
    }
    if (*scroll > 0)
        draw_text(a.top, a.left + a.columns, 1, LOOK_WARNING, "↑");
    if (*scroll < most)
        draw_text(a.top + a.rows - 1, a.left + a.columns, 1, LOOK_WARNING, "↓");
}

bool scroll_by_key(int key, int rows, int *scroll)
{
    int by = key == PRESS_DOWN        ? 1
             : key == PRESS_UP        ? -1
             : key == PRESS_PAGE_DOWN ? rows - 1
             : key == PRESS_PAGE_UP   ? 1 - rows
                                      : 0;
    *scroll += by;
    return by != 0;
}
