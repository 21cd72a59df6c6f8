package chip8.session.app;

import static java.util.Objects.requireNonNullElse;

import java.lang.module.ModuleDescriptor;

/** The version of this build. */
public final class ProductVersion {
    private ProductVersion() {}

    public static String text() {
        // The installer makes the jar a module, which has no manifest.
        ModuleDescriptor module = ProductVersion.class.getModule().getDescriptor();
        String version = module != null
                ? module.rawVersion().orElse(null)
                : ProductVersion.class.getPackage().getImplementationVersion();
        return requireNonNullElse(version, "(not packaged)");
    }
}
