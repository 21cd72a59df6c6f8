package chip8.io;

import com.google.gson.JsonParseException;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.Locale;

/** Two bytes of JSON can be a value that takes a hundred in a tree, so a limit on bytes does not protect the heap. */
public final class LimitedJsonReader extends JsonReader {
    /** The largest save state has about a quarter of this. */
    public static final int MAX_VALUES = 250_000;

    /** Its message can end a sentence. */
    public static final class TooManyValues extends JsonParseException {
        private static final long serialVersionUID = 1;

        private TooManyValues() {
            super(String.format(Locale.ROOT, "the limit of %,d values", MAX_VALUES));
        }
    }

    private int values;

    public LimitedJsonReader(String text) {
        super(new StringReader(text));
    }

    /** Gson asks this once before each item of a list and each entry of an object. */
    @Override
    public boolean hasNext() throws IOException {
        boolean more = super.hasNext();
        if (more && ++values > MAX_VALUES) {
            throw new TooManyValues();
        }
        return more;
    }
}
