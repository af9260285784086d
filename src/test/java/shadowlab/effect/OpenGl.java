package shadowlab.effect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.lwjgl.opengl.GL33C.*;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lwjgl.egl.EGL;
import org.lwjgl.egl.EGL10;
import org.lwjgl.egl.EGL12;
import org.lwjgl.egl.EGL15;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.JNI;
import shadowlab.geometry.Mesh;

/** Real OpenGL 3.3, from Mesa, with no display. */
final class OpenGl {
    private static final int SURFACELESS = 0x31DD;
    private static final Map<List<String>, Integer> PROGRAMS = new HashMap<>();
    private static Boolean available;

    private OpenGl() {}

    /** Skips the test where there is none. */
    static void require() {
        if (available == null) {
            try {
                available = start();
            } catch (LinkageError | IllegalStateException missing) {
                available = false;
            }
        }
        assumeTrue(available, "needs Debian's libegl1 and libgl1-mesa-dri");
    }

    private static boolean start() {
        Configuration.OPENGL_EXPLICIT_INIT.set(true);
        // LWJGL's own wrapper refuses a null native display.
        long function = EGL.getFunctionProvider().getFunctionAddress("eglGetPlatformDisplay");
        long display = function == 0 ? 0 : JNI.callPPP(SURFACELESS, 0L, 0L, function);
        if (display == 0 || !EGL10.eglInitialize(display, new int[1], new int[1])) {
            return false;
        }
        EGL12.eglBindAPI(org.lwjgl.egl.EGL14.EGL_OPENGL_API);
        int[] core = {
            EGL15.EGL_CONTEXT_MAJOR_VERSION,
            3,
            EGL15.EGL_CONTEXT_MINOR_VERSION,
            3,
            EGL15.EGL_CONTEXT_OPENGL_PROFILE_MASK,
            EGL15.EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
            EGL10.EGL_NONE
        };
        long context = JNI.callPPPPP(display, 0L, 0L, core, EGL.getCapabilities().eglCreateContext);
        if (context == 0 || !EGL10.eglMakeCurrent(display, 0, 0, context)) {
            return false;
        }
        GL.create(EGL.getFunctionProvider());
        GL.createCapabilities();
        return true;
    }

    /** Each pair is linked only once. */
    static int link(String vertex, String fragment) {
        return PROGRAMS.computeIfAbsent(List.of(vertex, fragment), both -> newProgram(vertex, fragment));
    }

    private static int newProgram(String vertex, String fragment) {
        int program = glCreateProgram();
        glAttachShader(program, compile(GL_VERTEX_SHADER, vertex));
        glAttachShader(program, compile(GL_FRAGMENT_SHADER, fragment));
        glBindAttribLocation(program, 0, "position");
        glBindAttribLocation(program, 1, "normal");
        glBindAttribLocation(program, 2, "uv");
        glBindAttribLocation(program, 3, "vertexColour");
        glLinkProgram(program);
        assertThat(glGetProgrami(program, GL_LINK_STATUS))
                .as(glGetProgramInfoLog(program))
                .isEqualTo(GL_TRUE);
        return program;
    }

    static void draw(Mesh mesh) {
        int array = glGenVertexArrays();
        glBindVertexArray(array);
        int[] buffers = new int[5];
        glGenBuffers(buffers);
        List<float[]> attributes = List.of(mesh.positions(), mesh.normals(), mesh.uvs(), mesh.colours());
        glVertexAttrib4f(3, 1, 1, 1, 1);
        for (int i = 0; i < attributes.size(); i++) {
            if (attributes.get(i).length > 0) {
                glBindBuffer(GL_ARRAY_BUFFER, buffers[i]);
                glBufferData(GL_ARRAY_BUFFER, attributes.get(i), GL_STATIC_DRAW);
                glEnableVertexAttribArray(i);
                glVertexAttribPointer(i, List.of(3, 3, 2, 4).get(i), GL_FLOAT, false, 0, 0);
            }
        }
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers[4]);
        glBufferData(GL_ELEMENT_ARRAY_BUFFER, mesh.triangles(), GL_STATIC_DRAW);
        glDrawElements(GL_TRIANGLES, mesh.triangles().length, GL_UNSIGNED_INT, 0);
        glDeleteVertexArrays(array);
        glDeleteBuffers(buffers);
        assertThat(glGetError()).isZero();
    }

    /** The constant that OpenGL has for one of ours, by its name. */
    static int constantFor(Enum<?> ours) {
        try {
            return org.lwjgl.opengl.GL33C.class.getField("GL_" + ours.name()).getInt(null);
        } catch (ReflectiveOperationException unknown) {
            throw new LinkageError(ours.name(), unknown);
        }
    }

    private static int compile(int kind, String source) {
        int shader = glCreateShader(kind);
        glShaderSource(shader, source);
        glCompileShader(shader);
        assertThat(glGetShaderi(shader, GL_COMPILE_STATUS))
                .as(glGetShaderInfoLog(shader))
                .isEqualTo(GL_TRUE);
        return shader;
    }
}
