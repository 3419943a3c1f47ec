// Writes bridge.dxf with dxflib: g++ bridge.cpp -ldxflib && ./a.out
#include <cmath>
#include <dxflib/dl_dxf.h>

int main() {
    DL_Dxf dxf;
    DL_WriterA& out = *dxf.out("bridge.dxf", DL_Codes::AC1015);
    dxf.writeHeader(out);
    out.dxfString(9, "$INSUNITS");
    out.dxfInt(70, 4);  // millimetres
    out.sectionEnd();
    out.sectionEntities();

    auto on = [](const char* layer) { return DL_Attributes(layer, 256, -1, "BYLAYER", 1.0); };
    auto line = [&](const char* layer, double x1, double y1, double x2, double y2) {
        dxf.writeLine(out, DL_LineData(x1, y1, 0, x2, y2, 0), on(layer));
    };

    // A circular arch of span 40 m and rise 8 m.
    double springing = std::atan2(21.0, 20.0) * 180 / M_PI;
    dxf.writeArc(out, DL_ArcData(20000, -21000, 0, 29000, springing, 180 - springing), on("AXIS"));

    // A parabola of the same span and rise, drawn from the right.
    dxf.writeSpline(out, DL_SplineData(2, 6, 3, 0, 8), on("PARABOLA"));
    for (double knot : {0, 0, 0, 1, 1, 1}) dxf.writeKnot(out, DL_KnotData(knot));
    dxf.writeControlPoint(out, DL_ControlPointData(40000, 0, 0, 1));
    dxf.writeControlPoint(out, DL_ControlPointData(20000, 16000, 0, 1));
    dxf.writeControlPoint(out, DL_ControlPointData(0, 0, 0, 1));

    // Half an ellipse, likewise.
    dxf.writeEllipse(out, DL_EllipseData(20000, 0, 0, 20000, 0, 0, 0.4, 0, M_PI), on("ELLIPSE"));

    // A portal, in no order.
    line("FRAME", 6000, 0, 6000, 4000);
    line("FRAME", 0, 4000, 0, 0);
    line("FRAME", 6000, 4000, 0, 4000);

    // A semicircular ring whose centre line spans 10 m, 1 m thick.
    dxf.writeArc(out, DL_ArcData(5000, 0, 0, 4500, 0, 180), on("INTRADOS"));
    dxf.writeArc(out, DL_ArcData(5000, 0, 0, 5500, 0, 180), on("EXTRADOS"));

    auto outline = [&](const char* layer, std::vector<std::pair<double, double>> corners) {
        dxf.writePolyline(out, DL_PolylineData(corners.size(), 0, 0, 1), on(layer));
        for (auto [x, y] : corners) dxf.writeVertex(out, DL_VertexData(x, y, 0, 0));
        dxf.writePolylineEnd(out);
    };
    outline("SECTION", {{100, 100}, {300, 100}, {300, 500}, {100, 500}});
    outline("SECTION", {{0, 0}, {0, 600}, {400, 600}, {400, 0}});
    outline("WALL", {{0, 0}, {3000, 0}, {3000, 5000}, {2000, 5000}});

    // A king-post truss, whose tie is one line.
    line("TRUSS", 0, 0, 8000, 0);
    line("TRUSS", 4000, 3000, 0, 0);
    line("TRUSS", 4000, 3000, 8000, 0);
    line("TRUSS", 4000, 0, 4000, 3000);
    auto text = [&](const char* words, double x, double y) {
        dxf.writeText(out, DL_TextData(x, y, 0, x, y, 0, 200, 1, 0, 0, 0, words, "Standard", 0), on("NAMES"));
    };
    text("A", -300, -300);
    text("B", 4000, -400);
    text("C", 8200, -300);
    text("D", 4000, 3200);

    out.sectionEnd();
    out.dxfEOF();
    out.close();
}
