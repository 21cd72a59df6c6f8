package chip8.cli.start;

import java.io.IOException;
import java.util.zip.ZipFile;

/** What {@code java -jar} starts: the program, with the class loader that is quickest for it. */
public final class JarStart {
    /** Only a name, as the class must not come from the loader that this one came from. */
    private static final String MAIN = "chip8.cli.Main";

    private JarStart() {}

    public static void main(String[] args) throws ReflectiveOperationException {
        loader().loadClass(MAIN).getMethod("main", String[].class).invoke(null, (Object) args);
    }

    private static ClassLoader loader() {
        ClassLoader usual = ClassLoader.getSystemClassLoader();
        try {
            ZipFile jar = new ZipFile(System.getProperty("java.class.path"));
            return new DirectLoader(jar, JarStart.class.getPackage().getImplementationVersion(), usual);
        } catch (IOException notOneJar) {
            return usual;
        }
    }
}
