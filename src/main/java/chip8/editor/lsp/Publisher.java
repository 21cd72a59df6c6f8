package chip8.editor.lsp;

import chip8.editor.lsp.features.Build;
import chip8.editor.lsp.features.OpenDocument;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;

/** Tells the editor what is wrong, soon after a change. Changes that come in the meantime share one build. */
final class Publisher {
    private final Workspace workspace;
    private final LanguageClient client;
    private final Executor soon;
    private final Abilities abilities;
    private final AtomicBoolean due = new AtomicBoolean();
    private Set<String> marked = Set.of();

    Publisher(Workspace workspace, LanguageClient client, Executor soon, Abilities abilities) {
        this.abilities = abilities;
        this.workspace = workspace;
        this.client = client;
        this.soon = soon;
    }

    void refresh() {
        if (!due.getAndSet(true)) {
            soon.execute(this::publishOrLog);
        }
    }

    private synchronized void publishOrLog() {
        due.set(false);
        try {
            publish();
        } catch (RuntimeException problem) {
            client.logMessage(new MessageParams(MessageType.Error, "cannot check the sources: " + problem));
        }
    }

    private void publish() {
        Map<OpenDocument, Build> builds = workspace.builds();
        Problems problems = new Problems(abilities.relatedInformation());
        builds.values().stream().distinct().forEach(problems::add);
        Map<String, Integer> versions = new HashMap<>();
        builds.keySet().forEach(document -> versions.put(document.uri(), document.version()));
        Set<String> wrong = problems.uris();
        // Clearing comes first, as the same file may be marked again under another spelling of its URI.
        Stream.of(marked.stream().filter(uri -> !wrong.contains(uri)), wrong.stream(), versions.keySet().stream())
                .flatMap(uris -> uris)
                .distinct()
                .forEachOrdered(uri -> client.publishDiagnostics(
                        new PublishDiagnosticsParams(uri, problems.of(uri), versions.get(uri))));
        marked = wrong;
    }
}
