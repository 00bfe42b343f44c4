// `parselens-gui`: the same command line as `parselens`, with the window and the pictures linked in.

#include "app/gui/qt_graphics.h"
#include "app/shared/console.h"
#include "app/start/program.h"
#include "ui/drawing/graphviz/layout_server.h"

int main(int argc, char** argv) {
    using namespace parselens;
    prepareProcess();
    if (isLayoutServerCall(argc, argv))
        return runLayoutServer();
    const QtGraphics graphics(argv[0]);
    return runProgram(commandLineWords(argc, argv), &graphics);
}
