/* Saving on a drive that has no locks, and after a kill. */
#include "../testing.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/file.h"
#include "support/leftovers.h"
#include "support/lock.h"
#include "support/memory.h"

/* It stands in for the C library's, as a network home would answer. */
int fcntl(int fd, int cmd, ...)
{
    (void)fd;
    (void)cmd;
    errno = ENOLCK;
    return -1;
}

static char *folder;
static failure why;

static int enter(void **state)
{
    (void)state;
    folder = scratch_create(&why);
    return folder ? chdir(folder) : -1;
}

static int leave(void **state)
{
    (void)state;
    unlink(".work.lock");
    scratch_remove(folder);
    return chdir("/");
}

static bool append_a_letter(void)
{
    file_lock lock;
    text old = {0};
    bool ok = file_lock_take(&lock, "work", &why) && lock.descriptor < 0 &&
              file_read("work", 4096, &old, &why);
    text_add(&old, "x");
    ok = ok && file_replace("work", old.bytes, old.length, &why);
    file_lock_release(&lock);
    text_free(&old);
    return ok;
}

static void wait_for_success(void)
{
    int status;
    assert_true(wait(&status) > 0);
    assert_int_equal(status, 0);
}

static void count_one(const leftover *found, void *count)
{
    (void)found;
    ++*(int *)count;
}

static int count_of(const char *prefix)
{
    int count = 0;
    leftovers_visit(".", prefix, count_one, &count);
    return count;
}

TEST(writers_without_locks_lose_nothing)
{
    struct stat status;
    assert_true(file_replace("work", "", 0, &why));
    for (int child = 0; child < 12; child++) {
        if (fork() != 0)
            continue;
        for (int i = 0; i < 10; i++)
            if (!append_a_letter())
                _exit(1);
        _exit(0);
    }
    for (int child = 0; child < 12; child++)
        wait_for_success();
    assert_int_equal(stat("work", &status), 0);
    assert_int_equal(status.st_size, 120);
    assert_int_equal(count_of(".work.lock"), 0);
}

TEST(what_a_dead_writer_left_is_cleared_and_a_live_one_s_kept)
{
    assert_true(file_replace("work", "", 0, &why));
    if (fork() == 0) {
        file_lock lock;
        _exit(!file_lock_take(&lock, "work", &why) ||
              mkstemp(leftover_template(".", ".eoslab-draft")) < 0);
    }
    wait_for_success();
    char *live = leftover_template(".", ".eoslab-draft");
    close(mkstemp(live));
    const char *elsewhere = ".work.lock.00000000.1.abcdef";
    close(creat(elsewhere, 0600));
    struct timespec long_ago[] = {{.tv_sec = 1000}, {.tv_sec = 1000}};
    assert_int_equal(utimensat(AT_FDCWD, elsewhere, long_ago, 0), 0);
    assert_int_equal(count_of(".work.lock") + count_of(".eoslab-draft"), 4);
    assert_true(append_a_letter());
    assert_int_equal(count_of(".work.lock") + count_of(".eoslab-draft"), 1);
    assert_int_equal(unlink(live), 0);
    free(live);
}

TEST(a_user_s_copies_stay_whatever_they_are_called)
{
    static const char *const copies[] = {"work.q7Xk2b", "work.MyCopy",
                                         "work.backup", ".eoslab-draft.txt"};
    for (size_t k = 0; k < COUNT_OF(copies); k++)
        assert_true(file_replace(copies[k], "a = 1\n", 6, &why));
    assert_true(file_replace("work", "a = 1\nb = 2\n", 12, &why));
    for (size_t k = 0; k < COUNT_OF(copies); k++)
        assert_int_equal(unlink(copies[k]), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(writers_without_locks_lose_nothing),
        cmocka_unit_test(
            what_a_dead_writer_left_is_cleared_and_a_live_one_s_kept),
        cmocka_unit_test(a_user_s_copies_stay_whatever_they_are_called),
    };
    return cmocka_run_group_tests(tests, enter, leave);
}
