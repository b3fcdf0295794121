#include "gui/common/pages.h"

#include <QBoxLayout>
#include <QPainter>

namespace etalon::gui {
namespace {

/// Keeps a page's place until the page is needed.
class PageHolder final : public QWidget {
public:
    PageHolder(Pages::Name name, std::function<QWidget*()> make)
        : name_(std::move(name)), make_(std::move(make))
    {
        (new QVBoxLayout(this))->setContentsMargins({});
    }

    [[nodiscard]] const Pages::Name& name() const { return name_; }

    QWidget* page()
    {
        if (page_ == nullptr) {
            page_ = make_();
            layout()->addWidget(page_);
            page_->show();
        }
        return page_;
    }

private:
    void showEvent(QShowEvent* /*event*/) override { page(); }

    Pages::Name name_;
    std::function<QWidget*()> make_;
    QWidget* page_ = nullptr;
};

/// The row of a group. It looks like a row of buttons, so that it is not taken for more tabs.
class PillBar final : public QTabBar {
public:
    PillBar() { setAttribute(Qt::WA_Hover); }

private:
    static constexpr QMargins gaps{8, 7, 0, 1};

    [[nodiscard]] QSize tabSizeHint(int index) const override
    {
        const QSize text = fontMetrics().size(Qt::TextShowMnemonic, tabText(index));
        return text.grownBy(gaps) + QSize(text.height() * 3 / 2, text.height() / 2);
    }

    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        for (int index = 0; index < count(); ++index) {
            const QRectF pill = QRectF(tabRect(index) - gaps).adjusted(0.5, 0.5, -0.5, -0.5);
            const bool current = index == currentIndex();
            const bool pointedAt = underMouse() && pill.contains(mapFromGlobal(QCursor::pos()));
            QColor fill = palette().color(current ? QPalette::Highlight : QPalette::WindowText);
            const int idleAlpha = pointedAt ? 40 : 16;
            fill.setAlpha(current ? 255 : idleAlpha);
            painter.setBrush(fill);
            painter.setPen(current && hasFocus() ? QPen(palette().color(QPalette::WindowText)) : Qt::NoPen);
            painter.drawRoundedRect(pill, pill.height() / 2, pill.height() / 2);
            painter.setPen(palette().color(current ? QPalette::HighlightedText : QPalette::WindowText));
            painter.drawText(pill, Qt::AlignCenter | Qt::TextShowMnemonic, tabText(index));
        }
    }
};

QString asTabText(QString title)
{
    return title.replace('&', "&&");
}

} // namespace

Pages::Pages() : Pages(new QTabBar)
{
    setObjectName("pages");
}

Pages::Pages(QTabBar* bar)
{
    setTabBar(bar);
    connect(this, &QTabWidget::currentChanged, this, &Pages::turned);
}

Pages* Pages::of(const QWidget* view)
{
    return view != nullptr ? view->findChild<Pages*>("pages") : nullptr;
}

void Pages::add(const QString& id, const QString& title, QWidget* page)
{
    auto* holder = new PageHolder({id, title}, [page] { return page; });
    addTab(holder, asTabText(title));
    holder->page();
}

void Pages::add(const QString& id, const QString& title, const std::function<QWidget*()>& make)
{
    addTab(new PageHolder({id, title}, make), asTabText(title));
}

Pages* Pages::addGroup(const QString& title)
{
    auto* group = new Pages(new PillBar);
    group->setDocumentMode(true);
    group->tabBar()->setDrawBase(false);
    group->tabBar()->setExpanding(false);
    addTab(group, asTabText(title));
    connect(group, &Pages::turned, this, [this, group] {
        if (currentWidget() == group)
            emit turned();
    });
    return group;
}

QList<Pages::Name> Pages::names() const
{
    QList<Name> all;
    for (int tab = 0; tab < count(); ++tab) {
        if (const auto* group = qobject_cast<const Pages*>(widget(tab)))
            all << group->names();
        else if (const auto* holder = dynamic_cast<const PageHolder*>(widget(tab)))
            all << holder->name();
    }
    return all;
}

QString Pages::currentId() const
{
    if (const auto* group = qobject_cast<const Pages*>(currentWidget()))
        return group->currentId();
    const auto* holder = dynamic_cast<const PageHolder*>(currentWidget());
    return holder != nullptr ? holder->name().id : QString();
}

QWidget* Pages::open(const QString& id)
{
    for (int tab = 0; tab < count(); ++tab) {
        QWidget* page = nullptr;
        auto* holder = dynamic_cast<PageHolder*>(widget(tab));
        if (auto* group = qobject_cast<Pages*>(widget(tab)))
            page = group->open(id);
        else if (holder != nullptr && holder->name().id == id)
            page = holder->page();
        if (page != nullptr) {
            setCurrentIndex(tab);
            return page;
        }
    }
    return nullptr;
}

} // namespace etalon::gui
