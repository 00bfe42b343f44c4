#pragma once

#include "ui/kit/widgets/controls.h"

namespace parselens {

/// A rounded panel with an optional row of title and tools.
class Card : public QFrame {
public:
    explicit Card(const QString& title = {}, QWidget* content = nullptr);

    void setTitle(const QString& title);
    QHBoxLayout* tools() const { return tools_; }
    void addContent(QWidget* content, int stretch = 1);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QLabel* title_;
    QHBoxLayout* tools_;
    QVBoxLayout* column_;
};

} // namespace parselens
