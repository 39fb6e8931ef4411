bracewall_layer(batch bracewall_model bracewall_run Threads::Threads)
