bracewall_layer(strength bracewall_input bracewall_wall)
file(GLOB parts CONFIGURE_DEPENDS methods/*.cpp adapters/*.cpp)
target_sources(bracewall_strength PRIVATE ${parts})
