// The textbook tetrahedron, by recursion between glBegin and glEnd: tetrahedron DEPTH.
// It has the viewer's size on screen: circumradius 1, seen from 2.05 through a 60-degree field.
#include <GL/glut.h>
#include <cstdlib>
#include "timing.h"

struct Point { float x, y, z; };

static const int width = 1280, height = 720;
static const Point corners[4] = {{0, 1, 0}, {0, -0.333333f, 0.942809f}, {0.816497f, -0.333333f, -0.471405f}, {-0.816497f, -0.333333f, -0.471405f}};

static Point middle(Point p, Point q) { return {(p.x + q.x) / 2, (p.y + q.y) / 2, (p.z + q.z) / 2}; }

static void face(int opposite, Point a, Point b, Point c) {
    static const float colors[4][3] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, 1, 0}};
    glColor3fv(colors[opposite]);
    glNormal3f(-corners[opposite].x, -corners[opposite].y, -corners[opposite].z);
    glVertex3fv(&a.x);
    glVertex3fv(&b.x);
    glVertex3fv(&c.x);
}

static void divide(Point a, Point b, Point c, Point d, int depth) {
    if (depth == 0) {
        face(3, a, b, c);
        face(1, a, c, d);
        face(2, a, d, b);
        face(0, b, d, c);
        return;
    }
    Point ab = middle(a, b), ac = middle(a, c), ad = middle(a, d), bc = middle(b, c), bd = middle(b, d), cd = middle(c, d);
    divide(a, ab, ac, ad, depth - 1);
    divide(ab, b, bc, bd, depth - 1);
    divide(ac, bc, c, cd, depth - 1);
    divide(ad, bd, cd, d, depth - 1);
}

int main(int count, char** arguments) {
    int depth = std::atoi(arguments[1]);
    glutInit(&count, arguments);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(width, height);
    glutCreateWindow("Tetrahedron");
    for (GLenum feature : {GL_DEPTH_TEST, GL_CULL_FACE, GL_LIGHTING, GL_LIGHT0, GL_COLOR_MATERIAL})
        glEnable(feature);
    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    gluPerspective(60, double(width) / height, 0.1, 10);
    glMatrixMode(GL_MODELVIEW);

    float angle = 30;
    report_median(15, [&] {
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        glLoadIdentity();
        glTranslatef(0, 0, -2.05f);
        glRotatef(15, 1, 0, 0);
        glRotatef(angle++, 0, 1, 0);
        glBegin(GL_TRIANGLES);
        divide(corners[0], corners[1], corners[2], corners[3], depth);
        glEnd();
        glFinish();
    });
}
