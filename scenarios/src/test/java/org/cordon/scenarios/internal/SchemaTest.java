package org.cordon.scenarios.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.util.List;
import org.cordon.scenarios.internal.format.Address;
import org.cordon.scenarios.internal.format.Bundled;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.write.ScenarioText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    private static JsonNode text() throws IOException {
        return JSON.readTree(Bundled.schema().bytes());
    }

    private static JsonSchema schema() throws IOException {
        return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(text());
    }

    @Test
    void everyBundledScenarioFitsTheSchemaAndAMisspeltKeyDoesNot() throws IOException {
        for (String name : Bundled.SCENARIOS.names()) {
            assertThat(schema().validate(JSON.valueToTree(ScenarioText.plain(Fixtures.open(name), true, Node::text))))
                    .as(name)
                    .isEmpty();
        }
        assertThat(schema().validate(JSON.readTree("{\"measures\": [{\"untill\": \"2020-05-11\"}]}")))
                .isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"zones\": null",
                "\"zones\": {\"date\": null, \"per\": null}",
                "\"population\": null",
                "\"solver\": null",
                "\"start\": \"2020-02-26T00:00:00Z\"",
                "\"start\": \"2020/02/26\"",
                "\"seeds\": {\"place\": \"Corse\", \"compartment\": \"I\", \"share\": 0.001}"
            })
    void theSchemaAndTheLoaderAcceptTheSame(String keys) throws IOException {
        String text = "{\"extends\": \"paper-regions\", " + keys + "}";
        assertThat(schema().validate(JSON.readTree(text))).isEmpty();
        assertThat(Fixtures.plan(text).territory().size()).isEqualTo(18);
    }

    @Test
    void theSchemaHasTheKeysThatTheReadersAccept() throws IOException {
        assertThat(text().path("properties").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(Address.KEYS);
        for (String list : List.of("mobility", "seeds", "measures")) {
            text().at("/properties/" + list + "/items/properties").fieldNames().forEachRemaining(key -> {
                if (!key.equals("remove")) {
                    assertThatThrownBy(
                                    () -> Fixtures.plan(Fixtures.STILL + list + ": [{" + key + ": ~, unheardOf: 1}]"))
                            .hasMessageContaining("Unknown key 'unheardOf'");
                }
            });
        }
    }
}
