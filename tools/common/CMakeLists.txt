bracewall_layer(common bracewall_results bracewall_input Threads::Threads)
