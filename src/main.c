#include "cli/commands.h"
#include "support/bundle.h"
#include "support/display.h"
#include "support/memory.h"
#include "support/process.h"

static const bundled bundled_labs[] = {
#include "labs.inc"
    {NULL, NULL, 0}};

int main(int argc, char **argv)
{
    process_prepare();
    memory_keep_freed();
    display_start();
    bundle_use(bundled_labs);
    return run_command_line(argc, argv);
}
