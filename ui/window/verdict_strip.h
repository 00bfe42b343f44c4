#pragma once

#include "ui/document/document.h"

#include <QWidget>

namespace parselens {

/// The verdict of each method, and the switch between them.
class VerdictStrip : public QWidget {
    Q_OBJECT

public:
    explicit VerdictStrip(Document& document);
};

} // namespace parselens
