bracewall_layer(batch bracewall_model bracewall_report bracewall_run Threads::Threads)
