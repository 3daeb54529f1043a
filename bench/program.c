/* Times the program itself: from start to answer, and from a key to the
 * repaint and to the plot, on a pseudo-terminal of 80 by 24. */
#include <fcntl.h>
#include <poll.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "timing.h"

#define FIFTY_FLUIDS                                                           \
    "methane,ethane,propane,n-butane,n-pentane,n-hexane,n-heptane,n-octane,"   \
    "n-nonane,n-decane,n-dodecane,1-butene,o-xylene,m-xylene,p-xylene,"        \
    "isobutane,isopentane,neopentane,ethylene,propylene,isobutene,"            \
    "cyclopentane,cyclohexane,benzene,toluene,ethylbenzene,methanol,ethanol,"  \
    "acetone,dimethyl-ether,diethyl-ether,water,ammonia,CO2,CO,H2S,SO2,N2O,"   \
    "HCl,chlorine,nitrogen,oxygen,hydrogen,argon,krypton,xenon,r22,r32,"       \
    "r134a,r152a"

enum { STARTS = 801, PRESSES = 24, PAGES = 11 };

static pid_t start(char *const argv[], const char *device)
{
    pid_t child = fork();
    if (child == 0) {
        setsid();
        int fd = open(device, O_RDWR);
        ioctl(fd, TIOCSWINSZ, &(struct winsize){.ws_row = 24, .ws_col = 80});
        for (int stream = 0; stream < 3; stream++)
            dup2(fd, stream);
        execvp(argv[0], argv);
        _exit(127);
    }
    return child;
}

static bool succeeds(pid_t child)
{
    int status = 1;
    return child > 0 && waitpid(child, &status, 0) == child && status == 0;
}

static bool time_run(char *const argv[], double *taken)
{
    double before = seconds();
    bool ok = succeeds(start(argv, "/dev/null"));
    *taken = seconds() - before;
    return ok;
}

/* In turn with true(1), so that both meet the same load. */
static bool time_starting(char *const argv[])
{
    double ours[STARTS], trues[STARTS];
    for (int i = 0; i < STARTS; i++)
        if (!time_run(argv, &ours[i]) ||
            !time_run((char *[]){"true", NULL}, &trues[i]))
            return false;
    double answer = median(ours, STARTS), nothing = median(trues, STARTS);
    struct rusage usage;
    getrusage(RUSAGE_CHILDREN, &usage);
    printf("%-22s %.2f ms, %.2f times true's %.2f ms; peak memory %.1f MB\n",
           "start to answer", 1e3 * answer, answer / nothing, 1e3 * nothing,
           (double)usage.ru_maxrss / 1024);
    return true;
}

/* A script of 200 lines: twenty states, each with a fault of its own. */
static bool write_long_page(FILE *page)
{
    fputs("Tc = 593; Pc = 41; w = 0.263; R = 0.08314;\n", page);
    for (int k = 0; k < 20; k++)
        fprintf(page,
                "T = %d; P = %d;\n"
                "m = 0.480 + 1.574*w - 0.176*w^2;\n"
                "alpha = (1 + m*(1 - T/Tc))^2;\n"
                "a = 0.42748*(R*Tc)^2/Pc*alpha;\n"
                "b = 0.08664*R*Tc/Pc;\n"
                "A = a*P/(R*T)^2;\n"
                "B = b*P/(R*T);\n"
                "r = roots([1, -1, A - B - B^2, -A*B]);\n"
                "Z = max(r(imag(r) == 0));\n"
                "phi = exp(Z - 1 - log(Z - B) - A/B*log(1 + B/Z));\n",
                500 + 3 * k, 2 + k);
    return fclose(page) == 0;
}

static bool time_marking(char *program)
{
    char path[] = "bench/page-XXXXXX";
    char *argv[] = {program, "check", "--working", path, "-T", "500", NULL};
    double taken[PAGES];
    int fd = mkstemp(path);
    FILE *page = fd < 0 ? NULL : fdopen(fd, "w");
    bool ok = page && write_long_page(page);
    for (int i = 0; ok && i < PAGES; i++) {
        int status = 0;
        double before = seconds();
        ok = waitpid(start(argv, "/dev/null"), &status, 0) > 0 &&
             WEXITSTATUS(status) == 1;
        taken[i] = seconds() - before;
    }
    unlink(path);
    if (ok)
        printf("%-22s %.0f ms\n", "a page of 200 lines",
               1e3 * median(taken, PAGES));
    return ok;
}

/* Reads until so many milliseconds pass in silence; returns when the last byte
 * came, or `otherwise` if none did. */
static double last_output(int terminal, int first_wait, int silence,
                          double otherwise)
{
    char bytes[65536];
    for (int wait = first_wait;
         poll(&(struct pollfd){terminal, POLLIN, 0}, 1, wait) > 0;
         wait = silence) {
        if (read(terminal, bytes, sizeof bytes) <= 0)
            break;
        otherwise = seconds();
    }
    return otherwise;
}

/* The repaint is the first burst of output, and the plot the last. */
static bool time_keys(const char *name, char *const argv[], const char *first,
                      const char *keys)
{
    double repaints[PRESSES], plots[PRESSES] = {0};
    size_t plotted = 0;
    int terminal = posix_openpt(O_RDWR | O_NOCTTY);
    if (terminal < 0 || grantpt(terminal) != 0 || unlockpt(terminal) != 0)
        return false;
    pid_t child = start(argv, ptsname(terminal));
    bool ok = last_output(terminal, 5000, 300, 0) > 0 &&
              write(terminal, first, strlen(first)) >= 0;
    last_output(terminal, 300, 300, 0);
    for (int i = 0; ok && i < PRESSES; i++) {
        double before = seconds();
        ok = write(terminal, &keys[(size_t)i % strlen(keys)], 1) == 1;
        double painted = last_output(terminal, 5000, 5, before);
        repaints[i] = painted - before;
        double drawn = last_output(terminal, 250, 100, 0);
        if (drawn > 0) /* a plot may come out the same as the last */
            plots[plotted++] = drawn - before;
    }
    ok = write(terminal, "q", 1) == 1 && succeeds(child) && ok;
    close(terminal);
    if (!ok)
        return false;
    double repaint = median(repaints, PRESSES);
    printf("%-22s repaint %.1f ms (worst %.1f)", name, 1e3 * repaint,
           1e3 * repaints[PRESSES - 1]);
    if (plotted > 0) { /* a long table leaves no room for one */
        double plot = median(plots, plotted);
        printf("; plot %.0f ms (worst %.0f)", 1e3 * plot,
               1e3 * plots[plotted - 1]);
    }
    putchar('\n');
    return true;
}

int main(int argc, char **argv)
{
    if (argc != 2)
        return 2;
    setenv("TERM", "xterm-256color", 1);
    setenv("LC_ALL", "C.UTF-8", 1);
    char *pure[] = {argv[1], NULL};
    char *mixture[] = {
        argv[1], "--mix", "N2=2,methane=80,ethane=8,propane=6,butane=4",
        "-T",    "230",   "-P",
        "40",    NULL};
    char *fifty[] = {argv[1], "--mix", FIFTY_FLUIDS, "-T",
                     "400",   "-P",    "30",         NULL};
    return !(time_starting((char *[]){argv[1], "sat", "-T", "500", NULL}) &&
             time_marking(argv[1]) &&
             time_keys("changing step", pure, "", "23456781") &&
             time_keys("moving P", pure, "7", "+") &&
             time_keys("moving T, a mixture", mixture, "", "]") &&
             time_keys("50 fluids, first step", fifty, "", "]") &&
             time_keys("50 fluids, last step", fifty, "9", "]"));
}
