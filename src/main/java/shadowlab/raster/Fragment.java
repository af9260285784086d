package shadowlab.raster;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import shadowlab.geometry.Vec2;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Vec4;

/** What a fragment shader works with: the varyings, blended from the triangle's three corners at a pixel's centre. */
public final class Fragment {
    int x;
    int y;

    private VertexBuffer vertices;
    private int a;
    private int b;
    private int c;
    private int triangle;

    private double weightA;
    private double weightB;
    private double weightC;
    private boolean marked;
    private int rememberedFor = -1;
    private Object remembered = this;

    /** There is a list only while the pixel is being traced. */
    @Nullable
    List<TraceNote> notes;

    Fragment(VertexBuffer vertices) {
        this.vertices = vertices;
    }

    /** The fragments that follow are of the triangle with this number, and these corners. */
    void begin(VertexBuffer of, int number, int first, int second, int third) {
        vertices = of;
        triangle = number;
        a = first;
        b = second;
        c = third;
    }

    /** The first four varyings, each divided by w. */
    Vec4 firstFourOverW(double shareA, double shareB) {
        weightA = shareA * vertices.oneOverW[a];
        weightB = shareB * vertices.oneOverW[b];
        weightC = (1 - shareA - shareB) * vertices.oneOverW[c];
        return vec4(0);
    }

    /** Perspective squeezes a triangle's far end, so on the screen only varying / w blends in a straight line. */
    void weigh(double shareA, double shareB) {
        double ofA = shareA * vertices.oneOverW[a];
        double ofB = shareB * vertices.oneOverW[b];
        double ofC = (1 - shareA - shareB) * vertices.oneOverW[c];
        double w = 1 / (ofA + ofB + ofC);
        weightA = ofA * w;
        weightB = ofB * w;
        weightC = ofC * w;
        marked = false;
    }

    /** As a {@code flat} varying: the one value that a draw works out for each triangle, and not for each fragment. */
    public <T> T flat(Class<T> type, Function<Fragment, T> maker) {
        if (rememberedFor != triangle) {
            remembered = maker.apply(this);
            rememberedFor = triangle;
        }
        return type.cast(remembered);
    }

    /** gl_FrontFacing. */
    public boolean isFront() {
        return VertexBuffer.isFront(vertices.area(a, b, c));
    }

    /** gl_PrimitiveID: the triangle's number in its mesh. */
    public int triangle() {
        return triangle;
    }

    public double number(int slot) {
        return weightA * vertices.varying(a, slot)
                + weightB * vertices.varying(b, slot)
                + weightC * vertices.varying(c, slot);
    }

    public Vec2 vec2(int slot) {
        return new Vec2(number(slot), number(slot + 1));
    }

    public Vec3 vec3(int slot) {
        return new Vec3(number(slot), number(slot + 1), number(slot + 2));
    }

    public Vec4 vec4(int slot) {
        return new Vec4(number(slot), number(slot + 1), number(slot + 2), number(slot + 3));
    }

    /** Where it is in the framebuffer. */
    public Pixel pixel() {
        return new Pixel(x, y);
    }

    /** Says that the technique's effect falls here, for a shader that draws the surface too. */
    public void mark() {
        marked = true;
    }

    public boolean isMarked() {
        return marked;
    }

    public boolean isTraced() {
        return notes != null;
    }

    /** Records a value if the pixel is being traced, and returns it. */
    public double note(String name, double value) {
        if (notes != null) {
            record(name, value);
        }
        return value;
    }

    public Vec2 note(String name, Vec2 value) {
        if (notes != null) {
            record(name, value.x(), value.y());
        }
        return value;
    }

    public Vec3 note(String name, Vec3 value) {
        if (notes != null) {
            record(name, value.x(), value.y(), value.z());
        }
        return value;
    }

    public Vec4 note(String name, Vec4 value) {
        if (notes != null) {
            record(name, value.x(), value.y(), value.z(), value.w());
        }
        return value;
    }

    public Rgba note(String name, Rgba value) {
        if (notes != null) {
            notes.add(new TraceNote.Colour(name, value));
        }
        return value;
    }

    public boolean test(String name, boolean passed) {
        if (notes != null) {
            notes.add(new TraceNote.Test(name, passed));
        }
        return passed;
    }

    /** Kept apart, so that the callers stay small enough to be inlined. */
    private void record(String name, double... values) {
        Objects.requireNonNull(notes)
                .add(new TraceNote.Numbers(name, DoubleStream.of(values).boxed().toList()));
    }
}
