bracewall_layer(batch bracewall_model Threads::Threads)
